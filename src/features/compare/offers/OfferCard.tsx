import { lazy, type ReactNode, Suspense, useState } from 'react';
import { yearOf } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { isAverage } from '../../../engine/comparison/verdict.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { certainPart, difference, type Span, totalOf } from '../../../engine/prices/range.ts';
import { useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { colourOf, type Series } from '../../../ui/chart/series.ts';
import { Swatch } from '../../../ui/chart/Swatch.tsx';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { usePrinting } from '../../../ui/usePrinting.ts';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';
import { remarksOf } from './remarks.ts';

const Explanation = lazy(() => import('./Explanation.tsx'));

/** What the offer costs less than the current one. Only an offer that can be had is a saving. */
function savingOf(quote: Quote, { current, shown }: Result): { amount: Decimal; exact: boolean } | undefined {
  if (quote === current || quote.standing !== 'available' || quote.range || !quote.bill || !current?.bill)
    return undefined;
  const gap = difference(totalOf(current, shown), totalOf(quote, shown));
  const amount = certainPart(gap);
  return gap.exact || !amount.isZero() ? { amount, exact: gap.exact } : undefined;
}

/** The paler end of a bar is the range of an estimate. */
function Bar({ total, longest, series }: { total: Span; longest: number; series: Series }): ReactNode {
  const width = (amount: Decimal): string => `${Math.max(0, (100 * amount.toNumber()) / longest).toFixed(1)}%`;
  return (
    <svg aria-hidden height={6} fill={colourOf(series.style)} className="col-span-full mt-1 w-full compact:hidden">
      <rect width={width(total.high)} height={6} rx={3} opacity={0.35} />
      <rect width={width(total.low)} height={6} rx={3} />
    </svg>
  );
}

interface Props {
  quote: Quote;
  result: Result;
  /** The amount that a full bar stands for. */
  longest: number;
  hidden: boolean;
}

/** One short row, which opens into the offer's remarks and its bill. */
export function OfferCard({ quote, result, longest, hidden }: Props): ReactNode {
  const { card: t, points } = useMessages(compareMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const [chosen, setChosen] = useState(false);
  const printing = usePrinting();
  const { format, shown, verdict, aidUnknown } = result;
  const { offer, list, standing, freshness, bill } = quote;
  const series = result.seriesOf(quote);
  const tariff = quote.bill && quote.tariff;
  const range = quote.bill ? quote.range : undefined;
  const total = quote.bill && totalOf(quote, shown);
  const saving = savingOf(quote, result);
  const undecided = aidUnknown && quote.range && !offer.own;
  const facts = [
    quote === result.current && t.current,
    undecided ? isAverage(quote) && t.ifUnaided : standing !== 'available' && t.standing[standing],
    freshness !== 'undated' && t.pricesOf(yearOf(list.validFrom)),
  ];
  const wins = verdict.kind === 'winner' && verdict.quote === quote && !aidUnknown && !result.whole;
  const saves =
    saving?.amount.gt(0) &&
    (saving.exact ? t.saving(format.money(saving.amount)) : t.savingAtLeast(format.atLeast(saving.amount)));
  const unpricedPoint = quote.points && `${points.name(quote.points.findIndex((point) => !point.bill) + 1)}: `;
  return (
    <article
      hidden={hidden}
      data-offer={offer.id}
      data-standing={standing}
      data-freshness={freshness}
      data-tariff={tariff ?? undefined}
      data-current={quote === result.current || undefined}
      data-saving={saving?.amount.toFixed(2)}
      data-net={bill?.net.toFixed(2)}
      data-net-low={range?.low.bill.net.toFixed(2)}
      data-net-high={range?.high.bill.net.toFixed(2)}
      data-gross={bill?.gross.toFixed(2)}
      data-gross-low={range?.low.bill.gross.toFixed(2)}
      data-gross-high={range?.high.bill.gross.toFixed(2)}
      className="break-inside-avoid"
    >
      <details
        className="offer"
        open={chosen || printing}
        onToggle={({ currentTarget }) => printing || setChosen(currentTarget.open)}
      >
        <summary>
          <span className="min-w-0 lg:flex lg:flex-wrap lg:items-baseline lg:gap-x-3">
            <span className="flex min-w-0 items-center gap-1.5 text-sm leading-tight font-semibold">
              <Swatch series={series} />
              <span className="min-w-0">{series.label}</span>
            </span>{' '}
            <span className="block text-xs text-muted">
              {facts.filter(Boolean).join(', ')}{' '}
              <span className="font-semibold text-good">{[wins && t.lowest, saves].filter(Boolean).join(' · ')}</span>
            </span>
          </span>{' '}
          <strong className="tabular-nums">{total ? format.span(total) : names.noPrice}</strong>
          <svg role="img" viewBox="0 0 12 8" className="offer-arrow">
            <title>{t.explain}</title>
            <path d="M1 1l5 5 5-5" />
          </svg>
          {quote.bill && total ? (
            <Bar {...{ total, longest, series }} />
          ) : (
            <span className="col-span-full text-xs text-muted">
              {unpricedPoint}
              {!quote.bill && word(wording, quote.reason)}
            </span>
          )}
        </summary>
        <div className="space-y-2 pb-3 text-sm">
          <p>
            {tariff && <span className="badge">{tariff}</span>} {remarksOf(quote, format.language)}{' '}
            {standing === 'emergency' && (
              <ViewLink view="last-resort" className="link print:hidden">
                {t.toLastResort}
              </ViewLink>
            )}
          </p>
          <PriceAge validFrom={list.validFrom} freshness={freshness} />
          {chosen && quote.bill && (
            <ErrorBoundary>
              <Suspense fallback={<p className="text-muted">{names.loading}</p>}>
                <Explanation quote={quote} result={result} />
              </Suspense>
            </ErrorBoundary>
          )}
        </div>
      </details>
    </article>
  );
}
