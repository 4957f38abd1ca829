import type { Statement, Steps } from '../../../engine/large/statement.ts';
import type { Totals } from '../../../engine/large/totals.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { CsvRows } from '../../../ui/files/csv.ts';
import { lineRows, linesHead, totalsHead } from '../common/rows.ts';
import { contractFormMessages } from '../messages/contractForm.ts';
import { statementMessages } from '../messages/statement.ts';
import { COMPONENTS } from './chartData.ts';
import { gapTexts } from './gapTexts.ts';

function remarkRows(statement: Statement, format: Format): CsvRows {
  return (['gaps', 'standIns'] as const).flatMap((kind) => {
    const texts = gapTexts(statement[kind], format);
    return texts.length > 0 ? [statementMessages[format.language][kind], ...texts].map((text) => [text]) : [];
  });
}

/** All points together, month by month. */
export function summaryRows(statement: Statement, format: Format): CsvRows {
  const t = statementMessages[format.language];
  const names = terms[format.language];
  const cells = ({ kwh, net, gross }: Totals): CsvRows[number] => [kwh, net, gross];
  return [
    [names.month, ...totalsHead(format), ...COMPONENTS.map((key) => names.component[key])],
    ...statement.months.map((month) => [
      month.month,
      ...cells(month),
      ...COMPONENTS.map((key) => month.components[key]),
      month.provisional ? t.provisional : '',
    ]),
    [t.extras, ...cells(statement.extras)],
    [names.total, ...cells(statement.total)],
    ...remarkRows(statement, format),
  ];
}

/** Every line behind the total, written an invoice at a time. */
export function* lineSteps(statement: Statement, format: Format, write: (rows: CsvRows) => void): Steps<void> {
  const t = statementMessages[format.language];
  const { biller, months, years, remaining } = statement;
  write([linesHead(contractFormMessages[format.language].point, format)]);
  for (const [index, { month }] of months.entries()) {
    for (const point of biller.contract.points) {
      const billed = biller.billMonth(point, month);
      if (!billed || Array.isArray(billed)) continue;
      const name = billed.provisional ? `${point.name} (${t.provisional})` : point.name;
      write(billed.invoices.flatMap((invoice) => lineRows(name, invoice, invoice.bill, format)));
      yield index / months.length;
    }
  }
  write([
    ...years.flatMap((year) => ('bill' in year.outcome ? lineRows(t.years, year, year.outcome.bill, format) : [])),
    ...remaining.flatMap((left) => lineRows(`${left.point.name} (${t.remaining})`, left, left.bill, format)),
    ...remarkRows(statement, format),
  ]);
}
