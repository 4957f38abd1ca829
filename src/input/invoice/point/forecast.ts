/** The amounts of gas that an invoice names apart from its lines, and the new advance. */
import type { Day } from '../../../engine/basics/calendar.ts';
import { KWH_IN_MWH } from '../lines/meanings.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, type Figure, labelOf, type Span } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import type { Said } from './heading.ts';

/** In "3 368 m³ / 36 000 kWh" one label names both. */
function labelPastVolume(document: Document, figure: Figure): string {
  const label = labelOf(document, figure);
  const volume = /^m3( t j| teda)?$/.test(label)
    ? document.figures.filter(({ whole, last }) => whole && last < figure.first).at(-1)
    : undefined;
  return volume ? labelOf(document, volume) : label;
}

/** Each amount of gas that is printed with a label for one. The tariff's average, another year's and a limit are none. */
export function kwhNamed(document: Document, figures: readonly Figure[]): (Said<number> & { yearly: boolean })[] {
  const found = figures.flatMap((figure) => {
    const label = figure.whole && figure.value > 0 ? labelPastVolume(document, figure) : '';
    const unit = /^[km]wh$/.test(figure.unit) ? figure.unit : /\b[km]wh$/.exec(label)?.[0];
    if (!unit || !says(label, 'taken') || says(label, 'notOwn') || /\bcen[ay]/.test(label)) return [];
    // Whole kWh are not printed with three decimals, nor MWh in thousands.
    if (unit === 'kwh' && figure.decimals === 3) return [];
    const value = Math.round(figure.value * (unit === 'mwh' ? KWH_IN_MWH : 1));
    return { value, first: figure.first, last: figure.last, yearly: says(label, 'yearly', 'forecast') };
  });
  return found.filter((it) => !found.some(({ first, value }) => first === it.first && value < it.value));
}

export const findYearlyKwh = (document: Document): Said<number> | undefined =>
  kwhNamed(document, document.figures).find(({ yearly }) => yearly);

const MOST_ADVANCES = 12;
const isCount = (count: number): boolean => Number.isInteger(count) && count >= 2 && count <= MOST_ADVANCES;

interface NextAdvance extends Span {
  amount: string;
  count?: number;
  /** Where the schedule lists one for each advance. */
  dueDays?: Day[];
}

/** The amount with VAT that the schedule repeats. Nothing where the advances differ from month to month. */
export function findNextAdvance(document: Document): NextAdvance | undefined {
  const { about } = passagesOf(document);
  const { tokens } = document;
  const scheduled = ({ first }: Span): boolean => about[tokens[first]!.row] === 'schedule';
  const figures = document.figures.filter((figure) => scheduled(figure) && figure.value > 0);
  // In "11 115,00" the last reading is the amount alone, so a figure that is cut counts only where it repeats.
  const amounts = figures.filter(
    ({ decimals, unit }) => !/wh$|^%$/.test(unit) && (decimals === 2 || /^(€|eur)$/.test(unit)),
  );
  const timesOf = ({ value }: Figure): number => amounts.filter((it) => it.value === value).length;
  const [commonest] = amounts
    .filter((it) => it.whole || timesOf(it) > 1)
    .sort((a, b) => timesOf(b) - timesOf(a) || b.value - a.value);
  if (!commonest) return undefined;
  const dated = [...tokens.entries()].filter(([, { kind, row }]) => kind === 'day' && about[row] === 'schedule');
  const dueDays = dated
    .filter(([at]) => !document.periods.some(({ first, last }) => at >= first && at <= last))
    .map(([, { days }]) => days!.from);
  const advance = ({ text, first, last }: Figure, count = 0): NextAdvance => ({
    ...{ amount: text, first, last },
    ...(isCount(count) && { count, dueDays: dueDays.length === count ? dueDays : undefined }),
  });

  const factor = figures.find(
    ({ unit, value }) => /^(x|krat|plat|preddav|zaloh|splat|mesac)/.test(unit) && isCount(value),
  );
  const days = dated.length;
  if (timesOf(commonest) > 2)
    return timesOf(commonest) > days / 2
      ? advance(commonest, Math.min(timesOf(commonest), days || MOST_ADVANCES))
      : undefined;
  const share = amounts.find(({ value, whole }) => whole && isCount(Number((commonest.value / value).toFixed(6))));
  if (share) return advance(share, Math.round(commonest.value / share.value));
  // One amount may come with its base and its VAT. More are a table of unequal advances.
  if (amounts.filter(({ whole }) => whole).length > 3) return undefined;
  return advance(commonest, factor?.value ?? (days > 2 ? days : undefined));
}
