import type { Quote } from '../../../engine/prices/quote.ts';
import { word } from '../../../i18n/wording.ts';
import { compareMessages } from '../messages/screen.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { CsvRows } from '../../../ui/files/csv.ts';
import { describeAge } from '../../../ui/prices/PriceAge.tsx';
import { basisOf } from './basisText.ts';
import type { Result } from './result.ts';

/** One column for each offer: its months and totals, then what must be known about it. */
export function csvRows(result: Result): CsvRows {
  const { quotes, months, shown, format } = result;
  const { language } = format;
  const t = compareMessages[language];
  const names = terms[language];
  const row = (title: string, cell: (quote: Quote) => CsvRows[number][number]): CsvRows[number] => [
    title,
    ...quotes.map(cell),
  ];
  const remarks = (quote: Quote): string =>
    (quote.bill ? quote.notices : [quote.reason]).map((notice) => word(noticeMessages[language], notice)).join(' ');
  return [
    row(`${names.month} (€ ${names[shown]})`, ({ list }) => format.text(list.name)),
    ...months.map((month) => row(month, (quote) => quote.months.find((priced) => priced.month === month)?.[shown])),
    row(`${names.total} ${names.net}`, ({ bill }) => bill?.net),
    row(names.vat, ({ bill }) => bill?.vat),
    row(`${names.total} ${names.gross}`, ({ bill }) => bill?.gross),
    row(names.tariff, (quote) => (quote.bill ? (quote.tariff ?? '') : names.noPrice)),
    row(t.csv.standing, ({ standing }) => t.card.standing[standing]),
    row(t.csv.age, ({ list, freshness }) => describeAge({ validFrom: list.validFrom, freshness }, language)),
    row(names.source, ({ list }) => format.text(list.source.title)),
    row(t.csv.remarks, remarks),
    row(basisOf(result), () => undefined),
  ];
}
