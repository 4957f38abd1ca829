import type { ReactNode } from 'react';
import { isDay } from '../../../engine/basics/calendar.ts';
import { endsBySigning } from '../../../engine/comparison/changeOfSupplier.ts';
import { useMessages } from '../../../i18n/language.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { DateField } from '../../../ui/form/DateField.tsx';
import { CheckField, optionsOf, SelectField } from '../../../ui/form/fields.tsx';
import { switchMessages } from '../messages/switching.ts';
import type { Result } from '../result/result.ts';
import { Penalty } from './Penalty.tsx';
import { Plan } from './Plan.tsx';
import { useAnswers } from './useAnswers.ts';

/** "How do I switch?": a few questions, and this visitor's dates. */
export default function SwitchSteps({ result }: { result: Result }): ReactNode {
  const t = useMessages(switchMessages);
  const days = useMessages(dayMessages);
  const switcher = useAnswers(result);
  const { answers, answer, advisedDay, change, mover } = switcher;
  const { from, to, fixed, termEndsOn, doorstep, signedOn = advisedDay } = answers;
  const termOver = change.termEndsOn !== undefined && change.termEndsOn < change.signedOn;
  const signed = !signedOn || isDay(signedOn);
  const dated = !fixed || (isDay(termEndsOn) && !termOver);
  return (
    <div className="grid items-start gap-6 md:grid-cols-[2fr_3fr]">
      <div className="min-w-0 space-y-3">
        <SelectField
          label={t.from}
          hint={t.fromHint}
          value={from}
          options={optionsOf(t.fromOptions).filter(({ value }) => mover.entitled || value !== 'regulated')}
          onChange={(value) => answer({ from: value })}
        />
        {from !== 'last-resort' && (
          <>
            {mover.entitled && (
              <SelectField
                label={t.to}
                value={to}
                options={optionsOf(t.toOptions)}
                onChange={(value) => answer({ to: value })}
              />
            )}
            <CheckField label={t.fixed} value={fixed} onChange={(value) => answer({ fixed: value })} />
            {fixed && (
              <DateField
                label={t.termEndsOn}
                value={termEndsOn}
                hint={!dated && t.termMissing}
                problem={termOver ? t.termOver : undefined}
                onChange={(value) => answer({ termEndsOn: value })}
              />
            )}
            <DateField
              label={t.signedOn}
              value={signedOn}
              hint={!signedOn && days.meanwhile(result.format.day(advisedDay))}
              onChange={(value) => answer({ signedOn: value })}
            />
            {change.customer === 'household' && (
              <CheckField label={t.doorstep} value={doorstep} onChange={(value) => answer({ doorstep: value })} />
            )}
          </>
        )}
      </div>
      <div className="min-w-0 space-y-3">
        {from === 'last-resort' ? (
          <p>
            {t.lastResort} <ViewLink view="last-resort">{t.lastResortLink}</ViewLink>
          </p>
        ) : (
          signed && dated && <Plan result={result} switcher={switcher} />
        )}
        {fixed && from === 'unregulated' && <Penalty result={result} unsettled={endsBySigning(change)} />}
        {from === 'unregulated' && <p className="text-sm">{t.priceChange}</p>}
        <p className="text-sm text-muted">{t.source}</p>
      </div>
    </div>
  );
}
