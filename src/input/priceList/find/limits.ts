/** The band limits that a document prints, in a tariff's row or in the sentence that describes it. */
import { Decimal } from '../../../engine/basics/money.ts';
import { GROUP_LIMITS_KWH, groupOf } from '../../../engine/consumption/bands.ts';
import { DEFAULT_CONVERSION, m3ToKwh } from '../../../engine/consumption/m3ToKwh.ts';
import { DATE_IN_FIGURES } from '../../dates/inText.ts';
import { readNumber } from '../../number.ts';
import type { Findings } from '../found.ts';
import { hasDecimals, type Line, SMALLEST_LIMIT } from './rows/lines.ts';
import { TARIFF } from './rows/tariffs.ts';

const SENTENCE_LINES = 3;
/** More characters than this before a row's prices are a sentence. */
const LONGEST_LABEL = 80;
export const AMOUNT = '(?<![\\d.,])(\\d{1,3}(?:[ .]\\d{3}(?![.,]?\\d))+|\\d+(?:[.,]\\d+)?)';
const UP_TO = '(?:\\b(?:do|az|to)|[-–—≤<])';
const UNIT = '(kwh|mwh|tis\\.? kwh)';
const IN_SENTENCE = new RegExp(`${UP_TO} ?${AMOUNT} ?${UNIT}`);
const IN_ROW = new RegExp(`${AMOUNT}(?! ?m³)`, 'g');
const ABOVE = '(?:\\b(?:nad|viac (?:nez|ako)|over|above)|>)';
const OPEN = new RegExp(`${ABOVE} ?\\d[\\d .,]*(?:kwh|mwh|\\||$)|\\ba viac|bez (?:obmedzenia|limitu|hranice)|no limit`);
const FLOOR = new RegExp(`${ABOVE} ?${AMOUNT} ?${UNIT}`);
const CONSUMPTION = /\b(spotreb|odber|pasmo|rozpat|consum)/;
const HEADER_IN_KWH = new RegExp(`${CONSUMPTION.source}[^|/\\d]*\\bkwh`);
/** A figure with no unit that is further than this factor from the usual limit is something else, such as m³. */
const MAX_FACTOR = 3;

type Limits = Findings['limits'];

export function kwhOf(amount: string, unit = 'kwh'): string | undefined {
  const { value } = readNumber(amount, { max: '1e11', thousands: unit === 'kwh' });
  return value?.times(unit === 'kwh' ? 1 : 1000).toFixed();
}

function statedIn(text: string): string | null | undefined {
  const [, amount, unit] = IN_SENTENCE.exec(text) ?? [];
  if (amount) return kwhOf(amount, unit);
  return OPEN.test(text.trim()) && !new RegExp(`\\d ?(kwh )?${UP_TO} ?\\d`).test(text) ? null : undefined;
}

function largestIn(text: string): number {
  const figures = [...text.replace(new RegExp(DATE_IN_FIGURES, 'g'), '').matchAll(IN_ROW)];
  const unit = text.includes('mwh') ? 'mwh' : 'kwh';
  return Math.max(0, ...figures.map(([figure]) => Number(kwhOf(figure, unit) ?? 0)));
}

/** "do 2 138", "0 – 2 138", or its two ends in cells of their own. */
const BAND = new RegExp(`(?:${UP_TO}|${ABOVE}|\\bod) ?\\d|\\ba viac|\\d\\|\\d`);
const IN_M3 = new RegExp(`${AMOUNT} ?m³`);

function kwhIn(text: string): number {
  const stated = statedIn(text.replace('m³', 'kwh'));
  if (stated === null) return Infinity;
  if (!IN_M3.test(text)) return Number(stated ?? largestIn(text));
  return m3ToKwh(new Decimal(stated ?? 0), DEFAULT_CONVERSION).toNumber();
}

/** The upper limit in kWh that these words give, if they name a band. An open one has `Infinity`. */
export function upperLimitIn(text: string): number | undefined {
  const limit = kwhIn(text);
  // A last band may give only its start, just above a usual limit.
  const isUsual = GROUP_LIMITS_KWH.some((usual) => [0, 1].includes(limit - Number(usual)));
  return (isUsual || BAND.test(text)) && limit >= SMALLEST_LIMIT ? limit : undefined;
}

/** Figures with no unit are limits only if all of them look it. A last one that repeats its neighbour is a lower limit. */
function bareLimits(figures: [tariff: string, kwh: number][], inKwh: boolean): Limits {
  const [first, size = 0] = figures[0] ?? [];
  const usual = Number(GROUP_LIMITS_KWH[groupOf(first ?? '') - 1]);
  if (!inKwh && !(size > usual / MAX_FACTOR && size < usual * MAX_FACTOR)) return {};
  const limits = figures.map(([tariff, kwh], index): [string, string | null | undefined] => {
    const below = figures[index - 1]?.[1] ?? 0;
    if (index > 1 && index === figures.length - 1 && [0, 1].includes(kwh - below)) return [tariff, null];
    return [tariff, kwh > below ? String(kwh) : undefined];
  });
  return limits.every(([, limit]) => limit !== undefined) ? (Object.fromEntries(limits) as Limits) : {};
}

interface Mention {
  tariff: string;
  text: string;
  inTable: boolean;
}

/** The words that may give a tariff's limit: its row's, its sentence's, or those of its cell under tariffs across. */
function mentionsAt(lines: readonly Line[], index: number): Mention[] {
  const line = lines[index]!;
  const { tariffs, lead } = line;
  if (tariffs.length === 0) return [];
  const following = lines.slice(index + 1, index + SENTENCE_LINES);
  const end = following.findIndex((it) => it.tariffs.length > 0);
  const below = following.slice(0, end < 0 ? undefined : end);
  if (new Set(tariffs.map(groupOf)).size > 1) {
    const row = below.find((it) => CONSUMPTION.test(it.text) && !hasDecimals(it));
    const cells = row?.text.split('|').filter((cell) => /\d/.test(cell)) ?? [];
    return cells.length === tariffs.length
      ? cells.map((text, at) => ({ tariff: tariffs[at]!, text, inTable: true }))
      : [];
  }
  const inKwh = line.text.split('|').filter((cell) => /\d [km]wh$/.test(cell));
  if (hasDecimals(line) && line.row.cells.length > 1 && inKwh.length > 0) {
    return tariffs.map((tariff) => ({ tariff, text: inKwh.join('|').replace(TARIFF, ''), inTable: true }));
  }
  const inTable = hasDecimals(line) && lead.length < LONGEST_LABEL;
  const text = inTable ? lead.replace(/^.*[DMJT]\d/, '') : [line, ...below].map((it) => it.text).join(' ');
  return tariffs.map((tariff) => ({ tariff, text, inTable }));
}

/** A table's limits win over a sentence's, and either over the point at which the next tariff is said to start. */
export function limitsIn(lines: readonly Line[]): Limits {
  const [inTables, inProse, implied]: [Limits, Limits, Limits] = [{}, {}, {}];
  const bare = new Map<string, number>();
  for (const { tariff, text, inTable } of lines.flatMap((_, index) => mentionsAt(lines, index))) {
    const stated = inTable ? inTables : inProse;
    if (tariff in stated) continue;
    const limit = statedIn(text);
    if (limit !== undefined) stated[tariff] = limit;
    if (inTable && !bare.get(tariff)) bare.set(tariff, largestIn(text));
    const [, floor, unit] = (limit !== undefined && FLOOR.exec(text)) || [];
    const kwh = floor && kwhOf(floor, unit);
    if (kwh) implied[`${tariff[0]}${groupOf(tariff) - 1}`] ??= kwh;
  }
  const inKwh = lines.some(({ text, tariffs }) => tariffs.length === 0 && HEADER_IN_KWH.test(text));
  const unitless = [...'DMJT'].map((letter) =>
    bareLimits([...bare].filter(([tariff]) => tariff[0] === letter && !(tariff in inTables)).sort(), inKwh),
  );
  return Object.assign(implied, inProse, ...unitless, inTables);
}
