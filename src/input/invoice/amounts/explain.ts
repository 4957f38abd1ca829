/** The one search for amounts that explain a gap between two of an invoice's sums. */
import type { InvoiceField } from '../reading.ts';
import { overlaps, type Span } from '../text/tokens.ts';
import { addUp } from './vat.ts';

/** An amount in cents, and the figures that it was read or added up from. */
export interface Sum {
  cents: number;
  from: Span[];
}

/** An invoice's sums, named as the link's parameters are. */
export type Sums = Partial<Record<InvoiceField, Sum>>;

/** How many amounts may be called on, and from how many. More would let chance find a sum. */
const MOST_TERMS = 3;
const MOST_OPTIONS = 24;

export const together = (sums: readonly Sum[]): Sum => ({
  cents: addUp(sums.map(({ cents }) => cents)),
  from: sums.flatMap(({ from }) => from),
});

export const shareFigures = (a: Pick<Sum, 'from'>, b: Pick<Sum, 'from'>): boolean =>
  a.from.some((one) => b.from.some((other) => overlaps(one, other)));

function choices<Term extends Sum>(terms: readonly Term[], size: number): Term[][] {
  if (size === 0) return [[]];
  return terms.flatMap((term, index) => {
    const rest = terms.slice(index + 1).filter((other) => !shareFigures(term, other));
    return choices(rest, size - 1).map((others) => [term, ...others]);
  });
}

/**
 * The fewest terms whose sum closes the gap, the earlier ones first. Terms that read one figure in different ways, as
 * with its sign or against it, never come together.
 */
export function explain<Term extends Sum>(
  terms: readonly Term[],
  closes: (cents: number, chosen: Term[]) => boolean,
): Term[] | undefined {
  for (let size = 0; size <= MOST_TERMS; size++) {
    const found = choices(terms.slice(0, MOST_OPTIONS), size).find((chosen) => closes(together(chosen).cents, chosen));
    if (found) return found;
  }
  return undefined;
}
