import type { Quote } from '../../../engine/prices/quote.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import type { CsvRows } from '../../../ui/files/csv.ts';
import { describeAge } from '../../../ui/prices/PriceAge.tsx';
import { compareMessages } from '../messages/screen.ts';
import { shareMessages } from '../messages/share.ts';
import { remarksOf } from '../offers/remarks.ts';
import { verdictOf } from '../verdict/verdictText.ts';
import { basisOf } from './basisText.ts';
import type { Result } from './result.ts';

/** One column for each offer, and for an estimate one for each end: its months and totals, then what must be known about it. */
export function csvRows(result: Result): CsvRows {
  const { months, shown, format } = result;
  const { language } = format;
  const t = compareMessages[language];
  const { csv } = shareMessages[language];
  const names = terms[language];
  const columns = result.quotes.flatMap((quote): [string, Quote][] => {
    const name = format.text(quote.list.name);
    if (!quote.range) return [[name, quote]];
    return (['low', 'high'] as const).map((end) => [
      `${name}: ${csv[end]}`,
      { ...quote.range![end], range: quote.range } as Quote,
    ]);
  });
  const row = (title: string, cell: (quote: Quote) => CsvRows[number][number]): CsvRows[number] => [
    title,
    ...columns.map(([, quote]) => cell(quote)),
  ];
  const remarks = (quote: Quote): string =>
    quote.bill ? remarksOf(quote, language) : word(noticeMessages[language], quote.reason);
  return [
    [`${names.month} (€ ${names[shown]})`, ...columns.map(([name]) => name)],
    ...months.map((month) => row(month, (quote) => quote.months.find((priced) => priced.month === month)?.[shown])),
    row(`${names.total} ${names.net}`, ({ bill }) => bill?.net),
    row(names.vat, ({ bill }) => bill?.vat),
    row(`${names.total} ${names.gross}`, ({ bill }) => bill?.gross),
    row(names.tariff, (quote) => (quote.bill ? (quote.tariff ?? '') : names.noPrice)),
    row(csv.standing, ({ standing }) => t.card.standing[standing]),
    row(csv.age, ({ list, freshness }) => describeAge({ validFrom: list.validFrom, freshness }, language)),
    row(names.source, ({ list }) => format.text(list.source.title)),
    row(csv.remarks, remarks),
    row(basisOf(result), () => undefined),
    row(verdictOf(result).age.text, () => undefined),
  ];
}
