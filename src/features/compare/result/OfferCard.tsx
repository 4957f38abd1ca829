import { lazy, type ReactNode } from 'react';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { PricedQuote, Quote } from '../../../engine/prices/quote.ts';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { compareMessages } from '../messages/screen.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Swatch } from '../../../ui/chart/Swatch.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { LazyFold } from '../form/LazyFold.tsx';
import type { Result } from './result.ts';

const Explanation = lazy(() => import('./Explanation.tsx'));

const FRAMES = { available: 'border-accent', emergency: '', reference: 'border-dashed border-edge' };
const BADGES = { available: 'text-accent', emergency: 'bg-warning-soft text-warning', reference: 'text-muted' };

/** What the offer costs less than the current one. Only an offer that can be had is a saving. */
function savingOf(quote: Quote, { current, shown }: Result): Decimal | undefined {
  const comparable = quote !== current && quote.standing === 'available' && quote.list.kind !== 'estimate';
  return comparable && quote.bill && current?.bill ? current.bill[shown].minus(quote.bill[shown]) : undefined;
}

function differenceRow(quote: PricedQuote, result: Result): string[] | undefined {
  const { format, shown, ranking, current } = result;
  const t = compareMessages[format.language].card;
  const saving = savingOf(quote, result);
  if (saving?.gt(0)) return [t.saving, format.money(saving)];
  const base = current?.bill ? current : ranking[0];
  if (!base || base === quote) return undefined;
  const label = base === current ? t.againstCurrent : t.difference(format.text(base.list.name));
  return [label, format.signedMoney(quote.bill[shown].minus(base.bill[shown]))];
}

function Figures({ quote, result }: { quote: PricedQuote; result: Result }): ReactNode {
  const t = useMessages(compareMessages).card;
  const { format, shown } = result;
  const { bill } = quote;
  const total = bill[shown];
  const rows = [
    [t.monthly, format.money(total.div(12))],
    bill.kwh.gt(0) && [t.effective, format.money(total.div(bill.kwh), 4)],
    differenceRow(quote, result),
  ];
  return (
    <>
      <p>
        <strong className="block text-3xl tracking-tight tabular-nums wrap-anywhere">{format.money(total)}</strong>{' '}
        <span className="text-sm text-muted">
          {t.perYear} {useMessages(terms)[shown]}
        </span>
      </p>
      <dl className="space-y-1 text-sm">
        {rows.filter(Array.isArray).map(([name, value]) => (
          <div key={name} className="flex justify-between gap-3">
            <dt className="min-w-0 text-muted">{name}</dt>
            <dd className="font-medium whitespace-nowrap tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function OfferCard({ quote, result }: { quote: Quote; result: Result }): ReactNode {
  const { card: t, points } = useMessages(compareMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const { offer, list, standing, referenceReason, freshness, bill } = quote;
  const series = result.seriesOf(quote);
  const tariff = quote.bill && quote.tariff;
  const notices = quote.bill ? quote.notices : [];
  const estimate = list.kind === 'estimate';
  const lowest =
    result.ranking.length > 1 && bill && standing === 'available' && bill.gross.eq(result.ranking[0]!.bill.gross);
  const remarks = [
    estimate && t.estimate,
    standing === 'emergency' ? t.emergency : referenceReason && t.reason[referenceReason],
    ...notices
      .filter(({ code }) => code !== 'local-networks')
      .flatMap((notice) => [word(wording, notice), notice.code === 'once-included' && quote.points && points.onceOnly]),
  ];
  const unpricedPoint = quote.points && points.name(quote.points.findIndex((point) => !point.bill) + 1);
  const smallPrint = notices.find(({ code }) => code === 'local-networks');
  return (
    <article
      data-offer={offer.id}
      data-standing={standing}
      data-freshness={freshness}
      data-tariff={tariff ?? undefined}
      data-current={quote === result.current || undefined}
      data-saving={savingOf(quote, result)?.toFixed(2)}
      data-net={bill?.net.toFixed(2)}
      data-gross={bill?.gross.toFixed(2)}
      className={`card flex break-inside-avoid flex-col gap-2 p-4 ${bill ? 'pb-1 print:pb-4' : ''} ${FRAMES[standing]}`}
    >
      <h3 className="flex items-center gap-2">
        <Swatch series={series} />
        <span className="min-w-0">{series.label}</span>
      </h3>
      <p className="flex flex-wrap gap-1">
        {tariff && <span className="badge">{tariff}</span>}{' '}
        <span className={`badge ${BADGES[standing]}`}>
          {estimate && standing === 'available' ? t.estimateBadge : t.standing[standing]}
        </span>{' '}
        {quote === result.current && <span className="badge">{t.current}</span>}{' '}
        {lowest && !estimate && <span className="badge text-good">{t.lowest}</span>}
      </p>
      {quote.bill ? (
        <Figures quote={quote} result={result} />
      ) : (
        <p>
          <strong className="block text-xl">{names.noPrice}</strong> {unpricedPoint && `${unpricedPoint}: `}
          {word(wording, quote.reason)}
        </p>
      )}
      <p className="mt-auto border-t border-line pt-2 text-sm">
        {remarks.filter(Boolean).join(' ')}{' '}
        {standing === 'emergency' && (
          <ViewLink view="last-resort" className="link print:hidden">
            {t.toLastResort}
          </ViewLink>
        )}
      </p>
      <PriceAge validFrom={list.validFrom} freshness={freshness} />
      {quote.bill && (
        <LazyFold title={t.explain} className="-mt-2 text-sm">
          <Explanation quote={quote} />
          {smallPrint && <p className="text-muted">{word(wording, smallPrint)}</p>}
        </LazyFold>
      )}
    </article>
  );
}
