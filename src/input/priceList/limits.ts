/** The band limits that a document prints, in a tariff's row or in the sentence that describes it. */
import { GROUP_LIMITS_KWH, groupOf } from '../../engine/bands.ts';
import { readNumber } from '../number.ts';
import type { Line } from './lines.ts';

const SENTENCE_LINES = 3;
const AMOUNT = '(?<![\\d.,])(\\d{1,3}(?:[ .]\\d{3}(?![.,]?\\d))+|\\d+(?:[.,]\\d+)?)';
const UP_TO = '(?:\\b(?:do|az|to)|[-–—≤<])';
const IN_SENTENCE = new RegExp(`${UP_TO} ?${AMOUNT} ?(kwh|mwh)`);
const IN_ROW = new RegExp(`${AMOUNT}(?! ?m3)`, 'g');
const OPEN =
  /(?:\b(?:nad|over|above)|>) ?\d[\d .,]*(?:kwh|mwh|\||$)|\ba viac|bez (?:obmedzenia|limitu|hranice)|no limit/;
/** A figure with no unit that is far below the usual limit is a volume in m³. */
const LEAST_SHARE_OF_USUAL = 0.3;

function kwhOf(amount: string, unit = 'kwh'): string | undefined {
  const { value } = readNumber(amount, { max: '1e11', thousands: unit === 'kwh' });
  return value?.times(unit === 'mwh' ? 1000 : 1).toFixed();
}

function limitIn(text: string, tariff: string, inRow: boolean): string | null | undefined {
  const [, amount, unit] = IN_SENTENCE.exec(text) ?? [];
  if (amount) return kwhOf(amount, unit);
  if (OPEN.test(text.trim()) && !new RegExp(`\\d ?(kwh )?${UP_TO} ?\\d`).test(text)) return null;
  const figures = inRow ? [...text.matchAll(IN_ROW)].map(([figure]) => Number(kwhOf(figure) ?? 0)) : [];
  const largest = Math.max(0, ...figures);
  const usual = Number(GROUP_LIMITS_KWH[groupOf(tariff) - 1]);
  const onlyLower = new RegExp(`\\bod ${AMOUNT}\\D*$`).test(text);
  return largest >= usual * LEAST_SHARE_OF_USUAL && !onlyLower ? String(largest) : undefined;
}

export function limitsIn(lines: readonly Line[]): Record<string, string | null> {
  const limits: Record<string, string | null> = {};
  for (const [index, line] of lines.entries()) {
    const [tariff, another] = line.tariffs;
    if (!tariff || another || tariff in limits) continue;
    const following = lines.slice(index + 1, index + SENTENCE_LINES);
    const end = following.findIndex(({ tariffs }) => tariffs.length > 0);
    const sentence = [line, ...following.slice(0, end < 0 ? undefined : end)].map(({ text }) => text).join(' ');
    const inRow = line.prices.some(({ amount }) => amount.includes('.')) && line.lead.length < 80;
    const text = inRow ? line.lead.replace(/^.*?[dm]o?[ -]?\d/, '') : sentence;
    const limit = limitIn(text, tariff, inRow);
    if (limit !== undefined) limits[tariff] = limit;
  }
  return limits;
}
