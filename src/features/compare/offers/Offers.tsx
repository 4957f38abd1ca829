import type { ReactNode } from 'react';
import { yearOf } from '../../../engine/basics/calendar.ts';
import { isPriced } from '../../../engine/comparison/verdict.ts';
import { totalOf } from '../../../engine/prices/range.ts';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { PrintedBasis } from '../result/PrintedBasis.tsx';
import type { Result } from '../result/result.ts';
import { OfferCard } from './OfferCard.tsx';
import type { ShownOffers } from './shownOffers.ts';

export function Offers({ result, offers }: { result: Result; offers: ShownOffers }): ReactNode {
  const t = useMessages(compareMessages);
  const { quotes, shown, months, format } = result;
  const [first, last] = [months[0]!, months.at(-1)!];
  const period =
    yearOf(first) === yearOf(last) ? t.year(yearOf(first)) : `${format.month(first)} – ${format.month(last)}`;
  const folded = quotes.filter((quote) => !offers.inList(quote, result));
  const listed = quotes.filter(isPriced).filter((quote) => !folded.includes(quote));
  const longest = Math.max(1, ...listed.map((quote) => totalOf(quote, shown).high.toNumber()));
  return (
    <section className="card py-3 sm:py-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-3">
        <h2 className="text-base compact:text-sm">{t.offers}</h2>
        <p className="text-xs text-muted print:hidden">{period}</p>
        <PrintedBasis result={result} />
      </div>
      {quotes.map((quote) => (
        <OfferCard key={quote.offer.id} {...{ quote, result, longest }} hidden={folded.includes(quote)} />
      ))}
      {folded.length > 0 && (
        <button
          type="button"
          className="link -mb-1 min-h-8 text-sm print:hidden compact:hidden"
          onClick={() => offers.switchTo(true, folded)}
        >
          {t.moreOffers(folded.length)}
        </button>
      )}
    </section>
  );
}
