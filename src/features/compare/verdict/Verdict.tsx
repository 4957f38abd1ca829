import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { AidEndsNote } from '../../../state/controls/AidEnds.tsx';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { Note } from '../../../ui/Note.tsx';
import { verdictMessages } from '../messages/verdict.ts';
import type { Result } from '../result/result.ts';
import type { Amount } from './amounts.ts';
import { NetworkQuestion } from './NetworkQuestion.tsx';
import type { VerdictText } from './verdictText.ts';

function Figure({ amount, alone }: { amount: Amount; alone: boolean }): ReactNode {
  const { name, label, offerName, value, span, text } = amount;
  const size = alone ? 'text-3xl' : 'text-lg min-[24rem]:text-xl sm:text-2xl';
  return (
    <p className="flex min-w-0 grow basis-32 flex-col justify-end">
      <span className="text-sm leading-tight font-medium compact:text-xs">{label}</span>{' '}
      {offerName && (
        <span className="text-sm leading-tight wrap-anywhere text-muted compact:text-xs">{offerName} </span>
      )}
      <NamedFigure {...{ name, value, span }} as="strong" className={`tracking-tight tabular-nums ${size}`}>
        {text}
      </NamedFigure>
    </p>
  );
}

export function Verdict({ result, text }: { result: Result; text: VerdictText }): ReactNode {
  const t = useMessages(verdictMessages);
  const names = useMessages(terms);
  const { lead, amounts, sentences, aidPriceMissing, doubted, aidRisk, warnings, oldPrice, age } = text;
  const { verdict, whole } = result;
  return (
    <>
      <div
        data-verdict={whole && verdict.kind === 'winner' ? 'narrowed' : verdict.kind}
        data-narrowed={whole && true}
        className="space-y-2 text-sm compact:space-y-1 crowded:text-xs"
      >
        {lead && <p className="font-medium">{lead}</p>}
        {amounts.length > 0 && (
          <div className="flex flex-wrap gap-x-3">
            {amounts.map((amount) => (
              <Figure key={amount.name} amount={amount} alone={amounts.length === 1} />
            ))}
            <p className="basis-full text-xs text-muted">
              {t.perYear} {names[result.shown]}
            </p>
          </div>
        )}
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        {result.advice.includes('individual-prices') && <ViewLink view="large-customer">{t.toLargeCustomer}</ViewLink>}
      </div>
      {aidPriceMissing && (
        <div data-warning="aid-price-missing">
          <Note tone="warning">
            {aidPriceMissing}{' '}
            <ViewLink view="bill-check" carry={{ list: 'invoice' }}>
              {t.aidPriceMissing.fromInvoice}
            </ViewLink>
          </Note>
        </div>
      )}
      {doubted && <NetworkQuestion quote={doubted} result={result} />}
      {aidRisk && <AidEndsNote answered={!result.aidUnknown} {...aidRisk} />}
      {warnings.length > 0 && <Note tone="warning">{warnings.join(' ')}</Note>}
      {(oldPrice || age.text) && (
        <p
          className={`text-sm compact:text-xs ${age.outdated || oldPrice ? 'font-medium text-warning' : 'text-muted'}`}
        >
          {oldPrice && <span data-warning="old-price">{oldPrice}</span>} {age.text}
        </p>
      )}
    </>
  );
}
