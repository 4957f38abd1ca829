/** The band limits that a document prints, in a tariff's row or in the sentence that describes it. */
import { GROUP_LIMITS_KWH, groupOf } from '../../../engine/consumption/bands.ts';
import { readNumber } from '../../number.ts';
import type { Findings } from '../found.ts';
import { DATE_IN_FIGURES, hasDecimals, type Line } from './rows/lines.ts';

const SENTENCE_LINES = 3;
const AMOUNT = '(?<![\\d.,])(\\d{1,3}(?:[ .]\\d{3}(?![.,]?\\d))+|\\d+(?:[.,]\\d+)?)';
const UP_TO = '(?:\\b(?:do|az|to)|[-–—≤<])';
const IN_SENTENCE = new RegExp(`${UP_TO} ?${AMOUNT} ?(kwh|mwh)`);
const IN_ROW = new RegExp(`${AMOUNT}(?! ?m3)`, 'g');
const OPEN =
  /(?:\b(?:nad|over|above)|>) ?\d[\d .,]*(?:kwh|mwh|\||$)|\ba viac|bez (?:obmedzenia|limitu|hranice)|no limit/;
/** A figure with no unit that is further than this factor from the usual limit is something else, such as m³. */
const MAX_FACTOR = 3;

type Limits = Findings['limits'];

function kwhOf(amount: string, unit = 'kwh'): string | undefined {
  const { value } = readNumber(amount, { max: '1e11', thousands: unit === 'kwh' });
  return value?.times(unit === 'mwh' ? 1000 : 1).toFixed();
}

function statedIn(text: string): string | null | undefined {
  const [, amount, unit] = IN_SENTENCE.exec(text) ?? [];
  if (amount) return kwhOf(amount, unit);
  return OPEN.test(text.trim()) && !new RegExp(`\\d ?(kwh )?${UP_TO} ?\\d`).test(text) ? null : undefined;
}

function largestIn(text: string): number {
  const figures = [...text.replace(new RegExp(DATE_IN_FIGURES, 'g'), '').matchAll(IN_ROW)];
  return Math.max(0, ...figures.map(([figure]) => Number(kwhOf(figure) ?? 0)));
}

/** Figures with no unit are limits only if all of them look it. A last one that repeats its neighbour is a lower limit. */
function bareLimits(figures: [tariff: string, kwh: number][]): Limits {
  const limits = figures.map(([tariff, kwh], index): [string, string | null | undefined] => {
    const usual = Number(GROUP_LIMITS_KWH[groupOf(tariff) - 1]);
    const below = figures[index - 1]?.[1] ?? 0;
    if (index > 1 && index === figures.length - 1 && [0, 1].includes(kwh - below)) return [tariff, null];
    return [tariff, kwh > below && kwh > usual / MAX_FACTOR && kwh < usual * MAX_FACTOR ? String(kwh) : undefined];
  });
  return limits.every(([, limit]) => limit !== undefined) ? (Object.fromEntries(limits) as Limits) : {};
}

export function limitsIn(lines: readonly Line[]): Limits {
  const stated: Limits = {};
  const bare = new Map<string, number>();
  for (const [index, line] of lines.entries()) {
    const [tariff, another] = line.tariffs;
    if (!tariff || another || tariff in stated) continue;
    const following = lines.slice(index + 1, index + SENTENCE_LINES);
    const end = following.findIndex(({ tariffs }) => tariffs.length > 0);
    const sentence = [line, ...following.slice(0, end < 0 ? undefined : end)].map(({ text }) => text).join(' ');
    const inRow = hasDecimals(line) && line.lead.length < 80;
    const text = inRow ? line.lead.replace(/^.*?[dm]o?[ -]?\d/, '') : sentence;
    const limit = statedIn(text);
    if (limit !== undefined) stated[tariff] = limit;
    else if (inRow && !bare.get(tariff)) bare.set(tariff, largestIn(text));
  }
  const [households, businesses] = ['D', 'M'].map((letter) =>
    bareLimits([...bare].filter(([tariff]) => tariff.startsWith(letter)).sort()),
  );
  return { ...households, ...businesses, ...stated };
}
