import type { Decimal } from '../../engine/basics/money.ts';
import type { Component } from '../../engine/billing/bill.ts';
import type { Span } from '../../engine/prices/range.ts';
import type { Format } from '../../i18n/format.ts';

export interface Series {
  key: string;
  label: string;
  /** An index into the palette. It also picks the marker, as a cue besides colour. */
  style: number;
  /** References are dashed. */
  dashed?: boolean;
}

export interface ChartRow {
  label: string;
  /** A shorter label for the axis. */
  tick?: string;
  /** The position on a numeric axis. */
  x?: number;
  /** A missing value is a gap. */
  values: Record<string, Decimal | undefined>;
  /** The high ends of amounts that are ranges, whose low ends are in `values`. */
  highs?: Record<string, Decimal | undefined>;
}

export interface ChartData {
  /** `lines` and `columns` (stacked) run over the rows; `bars` stacks each row sideways; `curve` places rows at `x`. */
  kind: 'lines' | 'columns' | 'bars' | 'curve';
  series: Series[];
  rows: ChartRow[];
  /** What the rows are: the table's first heading. */
  rowTitle: string;
  formatValue: (value: Decimal) => string;
  /** For the value axis. By default whole euros. */
  formatTick?: (value: number) => string;
  /** Lines across a curve at an `x`, or across the other kinds at a value. */
  marks?: { at: number; label: string; strong?: boolean }[];
}

/** A row's `values` and `highs`, from an amount for each series. */
export function rowValues(spans: [key: string, span: Span | undefined][]): Pick<ChartRow, 'values' | 'highs'> {
  return {
    values: Object.fromEntries(spans.map(([key, span]) => [key, span?.low])),
    highs: Object.fromEntries(spans.map(([key, span]) => [key, span?.exact ? undefined : span?.high])),
  };
}

export function valueText(data: ChartData, row: ChartRow, key: string, format: Format): string | undefined {
  const [low, high] = [row.values[key], row.highs?.[key]];
  return low && (high ? format.span({ low, high, exact: false }) : data.formatValue(low));
}

const PALETTE_SIZE = 8;
const MARKERS = [
  'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'M0-5 5 4H-5Z',
  'M-4-4h8v8h-8Z',
  'M0-5 5 0 0 5-5 0Z',
  'M0 5 5-4H-5Z',
  'M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4Z',
];

export const DASHES = '6 5';
/** For charts of the visitor's own figures. The palette is the offers', so these lie outside it. */
export const OWN_STYLES = { first: -1, second: -2, third: -3 };

export const colourOf = (style: number): string =>
  style < 0 ? `var(--own${style})` : `var(--series-${style % PALETTE_SIZE})`;
export const markerOf = (style: number): string => MARKERS[Math.abs(style) % MARKERS.length]!;

const FIXED_OFFERS = ['regulated-average', 'spp-dpi', 'zse', 'spp-regular', 'own', 'spp-aided'];

/** One colour per offer on every screen. Further offers take the next ones in the order of `allIds`. */
export function offerStyle(id: string, allIds: readonly string[] = []): number {
  return [...new Set([...FIXED_OFFERS, ...allIds, id])].indexOf(id);
}

/** Where lines drawn together would share a colour, gives the later offer a free one. By key, only for those moved. */
export function distinctStyles(series: readonly Series[]): Map<string, Pick<Series, 'style'>> {
  const byStyle = [...series].sort((a, b) => a.style - b.style);
  const colour = ({ style }: Series): number => style % PALETTE_SIZE;
  const clashing = byStyle.filter((one, index) =>
    byStyle.slice(0, index).some((other) => colour(other) === colour(one)),
  );
  const free = [...Array(PALETTE_SIZE).keys()].filter((style) => series.every((one) => colour(one) !== style));
  return new Map(clashing.map(({ key, style }, index) => [key, { style: free[index] ?? style }]));
}

export const COMPONENT_STYLES: Record<Component | 'vat', number> = {
  trader: 0,
  distribution: 6,
  transport: 2,
  storage: 4,
  excise: 1,
  bundled: 5,
  adjustment: 7,
  vat: 3,
};
