import type { ReactNode } from 'react';
import type { Decimal } from '../../engine/basics/money.ts';
import type { Bill, Citation, Line } from '../../engine/billing/bill.ts';
import type { Format } from '../../i18n/format.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';

type Terms = (typeof terms)['sk'];

function productOf({ kind, quantity, rate }: Line, format: Format, t: Terms): string | undefined {
  if (kind === 'once') return undefined;
  const about = quantity.decimalPlaces() > 4 ? '≈ ' : '';
  const unit = { fee: t.months, energy: 'kWh', capacity: '' }[kind];
  const price = kind === 'energy' ? format.energyRate(rate, 12) : format.money(rate, 2, 12);
  return `${about}${format.quantity(quantity, unit, 4).trim()} × ${price}`;
}

function documentOf({ source, validFrom, told }: Citation, format: Format, t: Terms): string {
  if (told) return t.toldSource;
  return format.text(source.title) + (validFrom ? `, ${t.inForceFrom(format.day(validFrom))}` : '');
}

interface RowProps {
  name: string;
  amount: Decimal;
  details?: (string | false | undefined)[];
  strong?: boolean;
}

function Row({ name, amount, details = [], strong }: RowProps): ReactNode {
  const format = useFormat();
  return (
    <li className={`flex break-inside-avoid flex-wrap gap-x-3 py-1.5 ${strong ? 'font-semibold' : ''}`}>
      <span className="min-w-0 grow basis-32">{name}</span>
      <span className="ml-auto tabular-nums">{format.money(amount)}</span>
      <span className="min-w-0 basis-full text-muted">{details.filter(Boolean).join(' · ')}</span>
    </li>
  );
}

/** A bill's own lines, quantity × rate, each with the document and the table or clause that it comes from. */
export function BillLines({ bill }: { bill: Bill }): ReactNode {
  const t = useMessages(terms);
  const format = useFormat();
  const { lines, vatLines } = bill;
  const lastDay = lines.reduce((last, { to }) => (to > last ? to : last), '');
  const coversPart = ({ from, to }: Line): boolean => from > lines[0]!.from || to < lastDay;
  const documents = [...new Set(lines.flatMap((line) => line.citations).map((it) => documentOf(it, format, t)))];
  const cite = (citation: Citation): string => {
    const number = `[${documents.indexOf(documentOf(citation, format, t)) + 1}]`;
    return citation.reference ? `${number}\u00a0${format.text(citation.reference)}` : number;
  };
  return (
    <div className="text-sm">
      <ul className="divide-y divide-line">
        {lines.map((line, index) => (
          <Row
            key={index}
            name={`${t.component[line.component]}: ${t.kind[line.kind]}`}
            amount={line.amount}
            details={[productOf(line, format, t), coversPart(line) && format.period(line), ...line.citations.map(cite)]}
          />
        ))}
        <Row strong name={`${t.total} ${t.net}`} amount={bill.net} />
        {vatLines.map(({ rate, base, amount }) => (
          <Row
            key={rate.toString()}
            name={t.vat}
            amount={amount}
            details={[`${format.money(base)} × ${format.percent(rate)}`]}
          />
        ))}
        <Row strong name={`${t.total} ${t.gross}`} amount={bill.gross} />
      </ul>
      <ul aria-label={t.source} className="mt-2 space-y-1 text-muted">
        {documents.map((document, index) => (
          <li key={document}>
            [{index + 1}] {document}
          </li>
        ))}
      </ul>
    </div>
  );
}
