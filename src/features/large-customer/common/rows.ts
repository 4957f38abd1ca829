/** Rows that the tables and exports of both kinds of supply share. */
import type { Period } from '../../../engine/basics/calendar.ts';
import type { Bill } from '../../../engine/billing/bill.ts';
import type { Totals } from '../../../engine/large/totals.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { CsvRows } from '../../../ui/files/csv.ts';
import { largeMessages } from '../messages/screen.ts';

export function totalsHead({ language }: Format): string[] {
  const t = terms[language];
  return [t.consumption, `${t.total} ${t.net}`, `${t.total} ${t.gross}`];
}

export function totalsCells({ kwh, net, gross }: Totals, format: Format): string[] {
  return [format.quantity(kwh, 'kWh', 0), format.money(net), format.money(gross)];
}

export function inventedRows(invented: boolean | undefined, { language }: Format): CsvRows {
  return invented ? [[largeMessages[language].example.note]] : [];
}

export function linesHead(first: string, { language }: Format): string[] {
  const { period, item, quantity, rate, amount, basis } = largeMessages[language].csv;
  return [first, period, item, quantity, rate, amount, basis];
}

/** A bill's lines and VAT, so that the column of amounts adds up to its gross. */
export function lineRows(whose: string, { from, to }: Period, { lines, vatLines }: Bill, format: Format): CsvRows {
  const t = terms[format.language];
  const start = [whose, `${from}/${to}`];
  return [
    ...lines.map(({ component, kind, quantity, rate, amount, citations }) => [
      ...start,
      `${t.component[component]}: ${t.kind[kind]}`,
      quantity.toDecimalPlaces(8),
      rate,
      amount,
      citations.map(({ reference, source }) => format.text(reference ?? source.title)).join(', '),
    ]),
    ...vatLines.map(({ base, rate, amount }) => [...start, t.vat, base, rate, amount]),
  ];
}
