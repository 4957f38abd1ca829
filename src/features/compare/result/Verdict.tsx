import type { ReactNode } from 'react';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { LISTED_PRICES_UP_TO_KWH } from '../../../engine/consumption/bands.ts';
import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/comparison/compare.ts';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { Note } from '../../../ui/Note.tsx';
import type { Result } from './result.ts';
import type { VerdictText } from './verdictText.ts';

function Sentence({ sentence, total }: VerdictText): ReactNode {
  if (!total) return sentence;
  const at = sentence.indexOf(total);
  return (
    <>
      {sentence.slice(0, at)}
      <strong className="text-2xl tracking-tight tabular-nums sm:text-3xl">{total}</strong>
      {sentence.slice(at + total.length)}
    </>
  );
}

export function Verdict({ result, verdict }: { result: Result; verdict: VerdictText }): ReactNode {
  const t = useMessages(compareMessages);
  return (
    <div className="space-y-3">
      <p data-verdict className="text-lg leading-snug sm:text-xl">
        <Sentence {...verdict} />
      </p>
      {verdict.caveats.length > 0 && <Note tone="warning">{verdict.caveats.join(' ')}</Note>}
      {result.advice.map((advice) => {
        if (advice === 'aided-price-unknown' && result.ranking.length > 0) return null;
        const individual = advice === 'individual-prices';
        const limit = individual ? LISTED_PRICES_UP_TO_KWH : REGULATED_BUSINESS_UP_TO_KWH;
        return (
          <Note key={advice}>
            {t.advice[advice](result.format.quantity(limit, 'kWh'))}{' '}
            {individual && <ViewLink view="large-customer">{t.toLargeCustomer}</ViewLink>}
          </Note>
        );
      })}
    </div>
  );
}
