import type { ReactNode } from 'react';
import type { Forecast } from '../../../engine/advance/forecast.ts';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import { aidHasLapsed } from '../../../engine/prices/aid.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { caseMessages } from './messages/answer.ts';
import { sentencesOf, settlementSpan } from './sentence.ts';

interface CaseProps {
  outlook: AdvanceOutlook;
  /** When it holds. */
  label?: string;
  /** What the names of its figures end in. */
  suffix?: '' | '-with-aid' | '-without-aid';
}

/** What may happen if the aid does not go on is for knowing, so it is smaller and gives no advance to act on. */
function Case({ outlook, label, suffix = '' }: CaseProps): ReactNode {
  const { lead, settlement, ends, advice, advance } = sentencesOf(outlook, useFormat());
  const { outcome, remaining, suggestion } = outlook;
  const isAside = suffix === '-without-aid';
  return (
    <div>
      {label && <p className="text-sm font-semibold text-muted">{label}</p>}
      <p data-outcome={suffix ? undefined : outcome} className={isAside ? 'text-sm' : 'sm:text-lg'}>
        {lead}
        <NamedFigure name={`settlement${suffix}`} value={outlook.settlement} span={settlementSpan(outlook)} as="strong">
          {settlement}
        </NamedFigure>
        <span className="text-sm text-muted">{ends}</span>
      </p>
      {!isAside && (
        <p className="mt-1">
          {advice}
          <NamedFigure
            name={`${remaining ? 'remaining' : 'even'}-advance${suffix}`}
            value={suggestion.amount}
            as="strong"
          >
            {advance}
          </NamedFigure>
          .
        </p>
      )}
    </div>
  );
}

export function Answer({ forecast: { outlook, withAid, aidEnds, aidEnd } }: { forecast: Forecast }): ReactNode {
  const t = useMessages(caseMessages);
  const format = useFormat();
  const lastDay = aidEnd ? format.day(aidEnd.lastDay) : '';
  const unknown = aidHasLapsed({ aid: useCatalogue().aid, today: useToday() }) ? t.lapsed : t.unset;
  const { goesOn, ends } = aidEnd?.certain ? t.inOwnPrice : unknown;
  return (
    <div className="space-y-3">
      {withAid && <Case outlook={withAid} label={t.withAid} suffix="-with-aid" />}
      <Case outlook={outlook} label={withAid ? t.withoutAid : aidEnds && goesOn} />
      {aidEnds && <Case outlook={aidEnds} label={ends(lastDay)} suffix="-without-aid" />}
      {withAid && aidEnd?.certain === false && <p className="text-sm text-muted">{unknown.until(lastDay)}</p>}
    </div>
  );
}
