/** Puts what was found together as the invoice of one supply point, whether it came from text or from fields. */
import { dayCount, overlap, type Period } from '../../engine/basics/calendar.ts';
import { monthsIn } from '../../engine/invoice/printed/quantities.ts';
import type { Part } from './document/parts.ts';
import { MONTHS } from './lines/meanings.ts';
import { componentsOf, isLumpSum, type NamedLine } from './lines/names.ts';
import type { DocumentReading, InvoiceKind, ReadInvoice } from './reading.ts';
import type { CopiedLine, CopiedPeriod } from './transcript.ts';

type FoundLine = Pick<NamedLine, 'component' | 'label' | 'period'> & Omit<CopiedLine, 'component'>;

/** A monthly fee that is counted in pieces, one for each month of its days. */
function withMonths(line: FoundLine, whole: Period | undefined): FoundLine {
  const days = line.period ?? whole;
  const monthly = isLumpSum(line) && MONTHS.test(line.label) && days && monthsIn(days).eq(line.quantity);
  return monthly ? { ...line, per: 'month' } : line;
}

/** Lines are grouped by their days. Those of the whole period have none of their own. */
export function periodsOf(found: readonly FoundLine[], whole: Period | undefined): CopiedPeriod[] {
  const lines = found.map((line) => withMonths(line, whole));
  const components = componentsOf(lines);
  const periods = new Map<string, CopiedPeriod>();
  lines.forEach(({ period, per, quantity, rate, amount, vat, source }, index) => {
    const days = whole && period && overlap(period, whole);
    const { from, to } = days && (days.from > whole.from || days.to < whole.to) ? days : { from: '', to: '' };
    const known = periods.get(from + to) ?? { from, to, lines: [] };
    known.lines.push({ component: components[index]!, per, quantity, rate, amount, vat, source });
    periods.set(from + to, known);
  });
  return [...periods.values()];
}

const LONGEST_MONTH = 31;

function kindOf(parts: readonly Part<unknown>[], points: readonly ReadInvoice[]): InvoiceKind {
  if (points.length > 1) return 'several-points';
  if (parts.length > 1) return 'both-fuels';
  const { from, to } = points[0]!.values;
  return from && to && dayCount({ from, to }) <= LONGEST_MONTH ? 'monthly' : 'settlement';
}

/** Each part that is gas, read by `readPart`. A document with none is refused by what it bills instead. */
export function readingOf<Line>(
  parts: readonly Part<Line>[],
  readPart: (part: Part<Line>) => ReadInvoice,
): DocumentReading {
  const points = parts.filter(({ fuel }) => fuel === 'gas').map(readPart);
  if (points.length > 0) return { kind: kindOf(parts, points), points };
  return { code: parts.some(({ fuel }) => fuel === 'electricity') ? 'electricity' : 'other-goods' };
}
