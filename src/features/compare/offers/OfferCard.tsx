import { lazy, type ReactNode, Suspense, useState } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import { isAided, isAverage, possibleTotal } from '../../../engine/comparison/verdict.ts';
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
import { compareMessages } from '../messages/screen.ts';
import { amountText } from '../result/amountText.ts';
import { isRegulated, isRough, type Result } from '../result/result.ts';
import { cardData, savingOf } from './cardData.ts';
import { OfferTerms } from './OfferTerms.tsx';
import { remarksOf } from './remarks.ts';
import type { ShownOffers } from './shownOffers.ts';

const OfferDetails = lazy(() => import('./OfferDetails.tsx'));

/** The paler end of a bar is the range of an estimate. */
function Bar({ total, longest, series }: { total: Span; longest: number; series: Series }): ReactNode {
  const width = (amount: Decimal): string => `${Math.max(0, (100 * amount.toNumber()) / longest).toFixed(1)}%`;
  return (
    <svg aria-hidden height={6} fill={colourOf(series.style)} className="order-last mt-1 w-full compact:hidden">
      <rect width={width(total.high)} height={6} rx={3} opacity={0.35} />
      <rect width={width(total.low)} height={6} rx={3} />
    </svg>
  );
}

/** The few words under an offer's name. With `withTerms`, they include those that decide between suppliers. */
function Facts({ quote, result, withTerms }: { quote: Quote; result: Result; withTerms: boolean }): ReactNode {
  const t = useMessages(compareMessages).card;
  const { format, verdict, aidUnknown, scenario } = result;
  const { offer, list, standing } = quote;
  const year = yearOfPrices(offer, list);
  const months = list.rules?.minimumTerm?.months;
  const sold = withTerms && standing === 'available' && list.kind === 'regular';
  const waitsForAnswer = aidUnknown && offer === result.aid?.price?.offer;
  const facts = [
    quote === result.current && t.current,
    waitsForAnswer ? !quote.range && t.ifAided : standing !== 'available' && t.standing[standing],
    aidUnknown && standing === 'available' && isAverage(quote) && t.ifUnaided,
    sold && isRegulated(quote) && !isAided(quote) && t.regulated.yes,
    sold && months && t.term(months),
    year && !isRough(quote) && t.pricesOf(year),
  ].filter((fact): fact is string => Boolean(fact));
  const sure =
    !aidUnknown && !result.whole && !(result.aidUntil && isAided(quote)) && !(quote.bill && quote.withNetwork);
  const wins = verdict.kind === 'winner' && verdict.quote === quote && sure;
  const saving = savingOf(quote, result);
  const saves =
    saving?.amount.gt(0) &&
    (saving.exact ? t.saving(format.money(saving.amount)) : t.savingAtLeast(format.atLeast(saving.amount)));
  return (
    <span className="basis-full text-xs text-muted lg:grow lg:basis-40">
      {facts.map((fact, index) => (index > 0 ? fact.toLowerCase() : fact)).join(', ')}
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
  const rank = all ? ranking.findIndex(({ offer }) => offer === quote.offer) + 1 : 0;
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
              {series.label}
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
            <Bar {...{ total, longest, series }} />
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
