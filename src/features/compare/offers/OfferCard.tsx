import { type ReactNode, Suspense, useState } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import { isUpperBound, openBelow, possibleTotal } from '../../../engine/comparison/verdict.ts';
import { yearOfPrices } from '../../../engine/prices/offer.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import type { Span } from '../../../engine/prices/range.ts';
import { useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { colourOf, type Series } from '../../../ui/chart/series.ts';
import { Swatch } from '../../../ui/chart/Swatch.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { usePrinting } from '../../../ui/hooks/usePrinting.ts';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { compareMessages } from '../messages/screen.ts';
import { amountText } from '../result/amountText.ts';
import { isRough, type Result, rowOf } from '../result/result.ts';
import { cardData, savingOnRow } from './cardData.ts';
import { OfferTerms } from './OfferTerms.tsx';
import { remarksOf } from './remarks.ts';
import type { ShownOffers } from './shownOffers.ts';

const OfferDetails = lazyPart(() => import('./OfferDetails.tsx'));

/** The paler end of a bar is the range of an estimate. An upper bound is pale throughout. */
function Bar({ total, longest, series }: { total: Span; longest: number; series: Series }): ReactNode {
  const width = (amount: Decimal): string => `${Math.max(0, (100 * amount.toNumber()) / longest).toFixed(1)}%`;
  return (
    <svg aria-hidden height={6} fill={colourOf(series.style)} className="order-last mt-1 w-full compact:hidden">
      <rect width={width(total.high)} height={6} rx={3} opacity={0.35} />
      <rect width={width(total.low)} height={6} rx={3} />
    </svg>
  );
}

/** Whose price a row's amount is, and what the state's aid has to do with it. */
function standingFact(quote: Quote, result: Result): string | false {
  const t = compareMessages[result.format.language].card;
  const { standing, aided, list, regulated, offer } = quote;
  if (quote.referenceReason === 'other-customer' && offer.id === result.yardstick?.offer.id && !quote.range) {
    return `${t.standing.reference}, ${t.also.yardstick.toLowerCase()}`;
  }
  if (standing !== 'available') {
    const waitsForAnswer = quote === rowOf(result, 'with-aid');
    return waitsForAnswer ? !quote.range && t.ifAided : t.standing[standing];
  }
  if (result.aidUnknown) return regulated && !offer.own && t.ifUnaided;
  return isUpperBound(quote) ? t.aidedUnknown : aided && list.kind === 'regular' && t.aided;
}

/** The offer's other totals that the answer gives, so that each of them can be found in its row. */
function otherTotals({ offer, bill }: Quote, { figures, shown, format }: Result): string[] {
  const t = compareMessages[format.language].card;
  return figures.flatMap(({ name, quote }) => {
    if (name === 'headline' || name === 'current' || quote.offer.id !== offer.id) return [];
    return bill?.gross.eq(quote.bill.gross)
      ? []
      : `${t.also[name]} ${amountText(quote, possibleTotal(quote, shown), format)}`;
  });
}

/** The few words under an offer's name. With `withTerms`, they include those that decide between suppliers. */
function Facts({ quote, result, withTerms }: { quote: Quote; result: Result; withTerms: boolean }): ReactNode {
  const t = useMessages(compareMessages).card;
  const { format, verdict, ranking, current, aidUnknown, scenario } = result;
  const { offer, list, standing } = quote;
  const year = yearOfPrices(offer, list);
  const months = list.rules?.minimumTerm?.months;
  const sold = withTerms && standing === 'available' && list.kind === 'regular';
  const facts = [
    quote === current && t.current,
    standingFact(quote, result),
    sold && quote.regulated && !quote.aided && t.regulated.yes,
    sold && months && t.term(months),
    year && !isRough(quote) && t.pricesOf(year),
  ].filter((fact): fact is string => Boolean(fact));
  const inDoubt = aidUnknown || result.whole || rowOf(result, 'without-aid') || (quote.bill && quote.withNetwork);
  const wins = verdict.kind === 'winner' && verdict.quote === quote && !inDoubt && !ranking.some(isUpperBound);
  // What a supplier's customer pays depends on the aid, so their saving waits for the answer.
  const saving = aidUnknown && current?.regulated && !current.offer.own ? undefined : savingOnRow(quote, result);
  const saves =
    saving?.amount.gt(0) &&
    (saving.exact ? t.saving(format.money(saving.amount)) : t.savingAtLeast(format.atLeast(saving.amount)));
  return (
    <span className="basis-full text-xs text-muted lg:grow lg:basis-40">
      {facts.map((fact, index) => (index > 0 ? fact.toLowerCase() : fact)).join(', ')}
      {otherTotals(quote, result).map((total) => `. ${total}`)}
      {isRough(quote) && <span data-warning="dpi-month">, {t.noListFor(format.month(scenario.start))}</span>}{' '}
      <span className="font-semibold text-good">{[wins && t.lowest, saves].filter(Boolean).join(' · ')}</span>
    </span>
  );
}

interface Props {
  quote: Quote;
  offers: ShownOffers;
  /** The amount that a full bar stands for. */
  longest: number;
}

/** One short row, which opens into the offer's remarks and its bill. */
export function OfferCard({ quote, offers, longest }: Props): ReactNode {
  const { card: t, points } = useMessages(compareMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const [chosen, setChosen] = useState(false);
  const printing = usePrinting();
  const { result, all } = offers;
  const { format, shown, ranking } = result;
  const series = result.seriesOf(quote);
  const total = quote.bill && possibleTotal(quote, shown);
  // A number would call an upper bound dearer than those above it.
  const rank = all && !isUpperBound(quote) ? ranking.findIndex(({ offer }) => offer === quote.offer) + 1 : 0;
  const unpricedPoint = quote.points && `${points.name(quote.points.findIndex((point) => !point.bill) + 1)}: `;
  return (
    <article {...cardData(quote, result)} className="break-inside-avoid">
      <details
        className="offer"
        open={chosen || printing}
        onToggle={({ currentTarget }) => printing || setChosen(currentTarget.open)}
      >
        <summary>
          <span className="flex min-w-0 grow basis-32 items-center gap-1.5 text-sm leading-tight font-semibold lg:grow-0 lg:basis-auto">
            <Swatch series={series} />
            <span className="min-w-0">
              {rank > 0 && `${rank}. `}
              {format.text(quote.list.name)}
            </span>
          </span>{' '}
          <span className="ml-auto flex min-w-0 items-center gap-2 lg:order-1">
            <strong className="min-w-0 tabular-nums">{total ? amountText(quote, total, format) : names.noPrice}</strong>
            <svg role="img" viewBox="0 0 12 8" className="offer-arrow">
              <title>{t.explain}</title>
              <path d="M1 1l5 5 5-5" />
            </svg>
          </span>{' '}
          <Facts {...{ quote, result }} withTerms={!all} />
          {total ? (
            <Bar total={openBelow(quote, total)} {...{ longest, series }} />
          ) : (
            <span className="order-last basis-full text-xs text-muted">
              {unpricedPoint}
              {!quote.bill && word(wording, quote.reason)}
            </span>
          )}
        </summary>
        <div className="space-y-2 pb-3 text-sm">
          <p>
            {quote.bill && quote.tariff && <span className="badge">{quote.tariff}</span>}{' '}
            {remarksOf(quote, format.language)}
          </p>
          <PriceAge validFrom={quote.list.validFrom} freshness={quote.freshness} />
          {chosen && (
            <ErrorBoundary>
              <Suspense fallback={<p className="text-muted">{names.loading}</p>}>
                <OfferDetails {...{ quote, offers }} />
              </Suspense>
            </ErrorBoundary>
          )}
        </div>
      </details>
      {all && <OfferTerms quote={quote} />}
    </article>
  );
}
