/** The frame's side of an embed. */
import { useEffect } from 'react';
import type { Narrowed } from '../../engine/comparison/compare.ts';
import { isUpperBound } from '../../engine/comparison/verdict.ts';
import { useSettled } from '../../ui/hooks/useSettled.ts';
import { useParameters } from '../form/LinkForm.tsx';
import type { FrameMessage, ResultDetail } from './protocol.ts';

const RESULT_AFTER_MS = 300;

function hostOrigin(): string | undefined {
  // eslint-disable-next-line compat/compat -- Where it is missing, the referrer stands in.
  const origin = location.ancestorOrigins?.[0] ?? (document.referrer && new URL(document.referrer).origin);
  return origin && origin !== 'null' ? origin : undefined;
}

function post(message: FrameMessage, origin: string | undefined): void {
  if (origin && parent !== window) parent.postMessage(message, origin);
}

/** WebKit does not let a frame scroll a host of another origin, so the host is asked to as well. */
export function scrollToStart(): void {
  document.body.scrollIntoView();
  post({ type: 'plynomer:scroll' }, '*');
}

export function useHeightReports(): void {
  useEffect(() => {
    // The body's height comes from its content alone, so resizing the frame cannot feed back into it.
    const report = (): void =>
      post({ type: 'plynomer:height', height: Math.ceil(document.body.getBoundingClientRect().height) }, '*');
    const observer = new ResizeObserver(report);
    observer.observe(document.body);
    // Browsers hold back observers in a frame that is still off screen.
    report();
    return () => observer.disconnect();
  }, []);
}

/** Offers that the visitor typed or saved are theirs, and stay out of it. */
function detailOf({ scenario, totalKwh, quotes, whole }: Narrowed): ResultDetail {
  const offers = quotes
    .filter(({ offer }) => !offer.own)
    .map((quote) => ({
      id: quote.offer.id,
      standing: quote.standing,
      ...(isUpperBound(quote) && { upperBound: true as const }),
      tariff: quote.bill && quote.tariff,
      net: quote.bill && quote.bill.net.toFixed(2),
      gross: quote.bill && quote.bill.gross.toFixed(2),
      ...(quote.bill &&
        quote.range && {
          netLow: quote.range.low.bill.net.toFixed(2),
          netHigh: quote.range.high.bill.net.toFixed(2),
          grossLow: quote.range.low.bill.gross.toFixed(2),
          grossHigh: quote.range.high.bill.gross.toFixed(2),
        }),
    }));
  return { customer: scenario.customer, kwh: totalKwh.toFixed(), offers, ...(whole && { narrowed: true }) };
}

/** Passes the comparison to a host that asked for it. `EmbedHeader` tells the visitor so. */
export function useResultReports(comparison: Narrowed | undefined): void {
  const { embed, events } = useParameters('embed', 'events');
  const settled = useSettled(embed === '1' && events === '1' ? (comparison ?? null) : undefined, RESULT_AFTER_MS);
  useEffect(() => {
    if (settled !== undefined) post({ type: 'plynomer:result', result: settled && detailOf(settled) }, hostOrigin());
  }, [settled]);
}
