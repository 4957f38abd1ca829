import type { ReactNode } from 'react';
import { LISTED_PRICES_UP_TO_KWH } from '../../../engine/bands.ts';
import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/compare.ts';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../../../i18n/messages/compare.ts';
import { Note } from '../../../ui/Note.tsx';
import type { Result } from './result.ts';
import type { VerdictText } from './verdictText.ts';

export function Verdict({ result, verdict }: { result: Result; verdict: VerdictText }): ReactNode {
  const t = useMessages(compareMessages);
  return (
    <div className="space-y-3">
      <p data-verdict className="text-lg leading-snug font-semibold sm:text-2xl">
        {verdict.sentence}
      </p>
      {verdict.caveats.length > 0 && <Note tone="warning">{verdict.caveats.join(' ')}</Note>}
      {result.advice.map((advice) => {
        const limit = advice === 'individual-prices' ? LISTED_PRICES_UP_TO_KWH : REGULATED_BUSINESS_UP_TO_KWH;
        return <Note key={advice}>{t.advice[advice](result.format.quantity(limit, 'kWh'))}</Note>;
      })}
    </div>
  );
}
