import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { yearOf } from '../../../engine/basics/calendar.ts';
import { isPriced } from '../../../engine/comparison/verdict.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { totalOf } from '../../../engine/prices/range.ts';
import { distinctSuppliers } from '../../../engine/prices/suppliers.ts';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { PrintedBasis } from '../result/PrintedBasis.tsx';
import { cardData } from './cardData.ts';
import { OfferCard } from './OfferCard.tsx';
import type { ShownOffers } from './shownOffers.ts';

function supplierCount(quotes: readonly Quote[]): number {
  const listed = quotes.filter(({ offer, list }) => !offer.own && list.kind !== 'estimate');
  const unnamed = listed.filter(({ list }) => !list.supplier);
  return distinctSuppliers(listed.flatMap(({ list }) => list.supplier ?? [])).length + unnamed.length;
}

export function Offers({ offers }: { offers: ShownOffers }): ReactNode {
  const t = useMessages(compareMessages);
  const { result, listed, all } = offers;
  const { quotes, ranking, shown, months, format } = result;
  const [first, last] = [months[0]!, months.at(-1)!];
  const period =
    yearOf(first) === yearOf(last) ? t.year(yearOf(first)) : `${format.month(first)} – ${format.month(last)}`;
  const longest = Math.max(1, ...listed.filter(isPriced).map((quote) => totalOf(quote, shown).high.toNumber()));
  const folded = quotes.filter((quote) => !listed.includes(quote));

  /** The new rows come above the button, so the keyboard goes on from the first of them. */
  function toggle(button: HTMLElement): void {
    const firstFolded = folded[0]?.offer.id;
    flushSync(() => offers.showAll(!all));
    if (firstFolded) button.parentElement?.querySelector<HTMLElement>(`[data-offer="${firstFolded}"] summary`)?.focus();
    else button.scrollIntoView({ block: 'nearest' });
  }

  return (
    <section className="card py-3 sm:py-3">
      <div className="flex break-after-avoid flex-wrap items-baseline justify-between gap-x-3">
        <h2 className="text-base compact:text-sm">{t.offers}</h2>
        <p className="text-xs text-muted print:hidden">
          {t.covered(supplierCount(quotes), supplierCount(ranking))} · {period}
        </p>
        <PrintedBasis result={result} />
      </div>
      {listed.map((quote) => (
        <OfferCard key={quote.offer.id} {...{ quote, offers, longest }} />
      ))}
      {/* A folded offer keeps its figures in the page. */}
      {folded.map((quote) => (
        <article key={quote.offer.id} hidden {...cardData(quote, result)}>
          {format.text(quote.list.name)}
        </article>
      ))}
      {(all || folded.length > 0) && (
        <button
          type="button"
          aria-expanded={all}
          className="link -mb-1 min-h-8 text-left text-sm print:hidden compact:hidden"
          onClick={({ currentTarget }) => toggle(currentTarget)}
        >
          {all ? t.fewerOffers : t.moreOffers(folded.length)}
        </button>
      )}
    </section>
  );
}
