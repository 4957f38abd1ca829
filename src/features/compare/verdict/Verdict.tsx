import type { ReactNode } from 'react';
import { totalOf } from '../../../engine/prices/range.ts';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { AidEnds } from '../../../state/controls/AidEnds.tsx';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { Note } from '../../../ui/Note.tsx';
import { verdictMessages } from '../messages/verdict.ts';
import type { Result } from '../result/result.ts';
import type { LabelledQuote, VerdictText } from './verdictText.ts';

interface AmountProps extends LabelledQuote {
  name: string;
  result: Result;
  alone: boolean;
}

function Amount({ name, label, quote, result: { shown }, alone }: AmountProps): ReactNode {
  const span = totalOf(quote, shown);
  const size = alone ? 'text-3xl' : 'text-xl sm:text-2xl';
  return (
    <p className="row-span-2 grid min-w-0 grid-rows-subgrid">
      <span className="self-end text-sm compact:text-xs leading-tight font-medium">{label}</span>{' '}
      <NamedFigure name={name} value={quote.bill[shown]} span={span} as="strong" className={`tracking-tight ${size}`} />
    </p>
  );
}

export function Verdict({ result, text }: { result: Result; text: VerdictText }): ReactNode {
  const t = useMessages(verdictMessages);
  const names = useMessages(terms);
  const { lead, beside, headline, sentences, warnings, age } = text;
  const { verdict, whole } = result;
  const alone = !beside || !headline;
  return (
    <>
      <div
        data-verdict={whole && verdict.kind === 'winner' ? 'narrowed' : verdict.kind}
        data-narrowed={whole && true}
        className="space-y-2 text-sm compact:space-y-1 crowded:text-xs"
      >
        {lead && <p className="font-medium">{lead}</p>}
        <div className={`grid gap-x-3 empty:hidden ${alone ? '' : 'grid-cols-2'}`}>
          {beside && <Amount {...beside} {...{ result, alone }} name={lead ? 'yardstick' : 'with-aid'} />}
          {headline && <Amount {...headline} {...{ result, alone }} name="headline" />}
          {(beside ?? headline) && (
            <p className="col-span-full text-xs text-muted">
              {t.perYear} {names[result.shown]}
            </p>
          )}
        </div>
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        {result.advice.includes('individual-prices') && <ViewLink view="large-customer">{t.toLargeCustomer}</ViewLink>}
      </div>
      <AidEnds scenario={result.scenario} offers={result.quotes.map(({ offer }) => offer)} />
      {warnings.length > 0 && <Note tone="warning">{warnings.join(' ')}</Note>}
      {age.text && (
        <p className={`text-sm compact:text-xs ${age.outdated ? 'font-medium text-warning' : 'text-muted'}`}>
          {age.text}
        </p>
      )}
    </>
  );
}
