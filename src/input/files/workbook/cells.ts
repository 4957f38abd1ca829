/** Spells a workbook's cell so that it reads one way only, whatever the language of the spreadsheet. */
import type { CellObject } from '@e965/xlsx';
import { Decimal } from '../../../engine/basics/money.ts';
import { unambiguous } from '../../number.ts';
import { cellMeanings } from '../../numberColumn.ts';
import { isDateFormat, isPercentFormat, unitIn } from './formats.ts';

/** Excel keeps 15 digits; what follows them is the noise of binary fractions. */
const EXCEL_DIGITS = 15;
const DAY_SECONDS = 86_400;
/** The day numbers of 1 January 1970, and of the last day that Excel can show. */
const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_958_465;

const digitsOf = (number: Decimal): string => unambiguous(number.toSignificantDigits(EXCEL_DIGITS).toFixed());

function clockOf(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

function momentOf(serial: number, format: string, date1904: boolean): string {
  const seconds = Math.round(serial * DAY_SECONDS);
  if (serial <= 1 || /\[h+\]/i.test(format)) return clockOf(seconds);
  const days = Math.floor(seconds / DAY_SECONDS) - UNIX_EPOCH[date1904 ? 1904 : 1900];
  const day = new Date(days * DAY_SECONDS * 1000).toISOString().slice(0, 10);
  return seconds % DAY_SECONDS ? `${day} ${clockOf(seconds % DAY_SECONDS)}` : day;
}

/** An ODS cell may take its format from its column, and then only the text that it shows tells. */
function isPercentage(value: number, format: string, shown = ''): boolean {
  if (format) return isPercentFormat(format);
  const figure = Number(cellMeanings(shown)[0]?.plain);
  return shown.endsWith('%') && Math.abs(figure - value * 100) <= Math.abs(figure - value);
}

export function textOf({ t: type, v: value, z, w: shown }: CellObject, date1904: boolean): string {
  if (type === 'e') return shown?.startsWith('#') ? shown : '#ERROR';
  // LibreOffice has errors of its own, which it saves as text.
  if (typeof value !== 'number') return String(value ?? '').replace(/^(?:Err|Chyba):(\d{3})$/, '#ERR:$1');
  if (!Number.isFinite(value)) return '#NUM!';
  const format = String(z ?? '');
  if (value >= 0 && value <= LAST_DAY && isDateFormat(format)) return momentOf(value, format, date1904);
  const number = new Decimal(value);
  if (isPercentage(value, format, shown)) return `${digitsOf(number.times(100))} %`;
  const unit = unitIn(format);
  return unit ? `${digitsOf(number)} ${unit}` : digitsOf(number);
}
