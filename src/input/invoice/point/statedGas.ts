/** The gas that an invoice states apart from its lines: by its meters, or else by a label. */
import { KWH_SLACK } from '../../../engine/invoice/printed/gas.ts';
import { type CountedLine, isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { billedKwh } from '../../../engine/invoice/printed/quantities.ts';
import { addUp, vatColumns } from '../amounts/vat.ts';
import type { Part } from '../document/parts.ts';
import { findMeters, type FoundMeter } from '../lines/meters.ts';
import { freeOf, type Span } from '../text/tokens.ts';
import type { Accounted, PlacedLine } from './accounted.ts';
import { kwhNamed } from './forecast.ts';

/** As a share: how far from the lines the meters may be, and still be taken for all of them. */
const WIDEST_MISS = 0.25;

interface StatedGas {
  meters: FoundMeter[];
  kwh?: number;
  span?: Span;
}

/** Whichever bears out lines that add up, or else the likeliest. */
export function statedGas({ bill, parts, addsUp }: Accounted, part: Part<PlacedLine>, lines: CountedLine[]): StatedGas {
  const rowOf = ({ first }: Span): number => bill.rows[bill.tokens[first]!.row]!.id;
  const isOwn = (span: Span): boolean => part.rows.has(rowOf(span)) || !parts.some(({ rows }) => rows.has(rowOf(span)));
  const free = freeOf(bill.figures, [...part.lines, ...vatColumns(bill)]).filter(isOwn);
  const billed = billedKwh(lines)?.toNumber() ?? 0;
  const quantities = lines.filter(isEnergy).map(({ quantity }) => Number(quantity));
  const meters = findMeters(bill, free, billed ? [billed, ...quantities] : []);
  const named = kwhNamed(bill, free).filter(({ yearly }) => !yearly);
  const all = addUp([...new Set(named.map(({ value }) => value))]);
  const readings = [
    { meters, kwh: addUp(meters.map(({ kwh }) => kwh)) },
    ...meters.map((meter) => ({ meters: [meter], kwh: meter.kwh })),
    // Several are the parts of one of them, or of a sum that is not printed.
    { meters: [], kwh: named.some(({ value }) => value * 2 === all) ? all / 2 : all },
    ...named.map(({ value }) => ({ meters: [], kwh: value })),
  ].filter(({ kwh }) => kwh > 0);
  const borneOut = readings.find(({ kwh }) => addsUp && Math.abs(kwh - billed) <= KWH_SLACK);
  const found = borneOut ?? readings[0];
  if (!found) return { meters: [] };
  const span = named.find(({ value }) => value === found.kwh);
  if (borneOut || !billed) return { ...found, span };
  // Meters that are each one period's, or far from the lines, may be only some of those printed.
  const ofPeriods = found.meters.filter(({ kwh }) => quantities.includes(kwh)).length;
  const isPart = meters.length > 0 ? ofPeriods === meters.length : quantities.includes(found.kwh);
  if (isPart && (addsUp || found.kwh < billed)) return { meters: [] };
  const isAll = Math.abs(found.kwh / billed - 1) < WIDEST_MISS && (meters.length === 1 || ofPeriods > 0);
  return { meters: isAll || !addsUp ? found.meters : [], kwh: found.kwh, span };
}
