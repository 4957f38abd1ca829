/** What an invoice says of the year ahead: its quantity of gas, and the new advance. */
import { KWH_IN_MWH } from '../lines/meanings.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, type Figure, labelOf, type Span } from '../text/tokens.ts';
import type { Said } from './heading.ts';

const YEARLY =
  /\brocn\w+ (\w+ )?(mnozstv|spotreb|odber)|(mnozstv|spotreb|odber)\w* (\w+ ){0,2}(za|na) (\w+ )?rok\b|(zmluvn|zazmluvnen|objednan)\w+ mnozstv/;
/** The tariff's average, another year's gas and a limit are not this customer's year. */
const NOT_OWN = /priemer|rovnak|porovnatel|predchadz|minul|pasm|hranic|limit|\b(do|nad|od)$/;

/** In "3 368 m³ / 36 000 kWh" one label names both. */
function labelPastVolume(document: Document, figure: Figure): string {
  const label = labelOf(document, figure);
  const volume = /^m3( t j| teda)?$/.test(label)
    ? document.figures.filter(({ whole, last }) => whole && last < figure.first).at(-1)
    : undefined;
  return volume ? labelOf(document, volume) : label;
}

/** In kWh, where the invoice names one such quantity. */
export function findYearlyKwh(document: Document): Said<string> | undefined {
  const found = document.figures.flatMap((figure) => {
    const label = figure.whole && figure.value > 0 ? labelPastVolume(document, figure) : '';
    const unit = /^[km]wh$/.test(figure.unit) ? figure.unit : /\b[km]wh$/.exec(label)?.[0];
    if (!unit || !YEARLY.test(label) || NOT_OWN.test(label)) return [];
    // Whole kWh are not printed with three decimals, nor MWh in thousands.
    if (unit === 'kwh' && figure.decimals === 3) return [];
    return { figure, kwh: Math.round(figure.value * (unit === 'mwh' ? KWH_IN_MWH : 1)) };
  });
  const least = found.filter(({ figure }) => figure.first === found[0]!.figure.first).sort((a, b) => a.kwh - b.kwh)[0];
  return least && { value: String(least.kwh), first: least.figure.first, last: least.figure.last };
}

const MOST_ADVANCES = 12;
const isCount = (count: number): boolean => Number.isInteger(count) && count >= 2 && count <= MOST_ADVANCES;

interface NextAdvance extends Span {
  amount: string;
  count?: number;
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
  const advance = ({ text, first, last }: Figure, count?: number): NextAdvance => ({
    ...{ amount: text, first, last },
    count: count !== undefined && isCount(count) ? count : undefined,
  });

  const factor = figures.find(
    ({ unit, value }) => /^(x|krat|plat|preddav|zaloh|splat|mesac)/.test(unit) && isCount(value),
  );
  const days = tokens.filter(({ kind, row }) => kind === 'day' && about[row] === 'schedule').length;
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
