/** VAT as a reader meets it. These rates only help to recognise figures: the legal one is the check's to know. */
import type { Document, Figure, Span } from '../text/tokens.ts';

/** In per cent, today's first. */
export const STANDARD_RATES = [23, 20];
/** Those that an add-on or electricity may have instead. */
export const OTHER_RATES = [0, 19, 5];
/** In cents: by how much VAT that is rounded line by line may miss that of the sum. */
export const vatSlack = (lines: number): number => Math.ceil(lines / 2) + 1;

export const centsOf = (amount: string): number => Math.round(Number(amount) * 100);
export const eurosOf = (cents: number): string => (cents / 100).toFixed(2);
export const addUp = (cents: readonly number[]): number => cents.reduce((a, b) => a + b, 0);
export const vatOf = (cents: number, percent: number): number =>
  Math.sign(cents) * Math.round((Math.abs(cents) * percent) / 100);

/** A column of VAT rates may have its sign in the heading alone. */
export const isVatRate = ({ value, unit }: Figure): boolean =>
  STANDARD_RATES.includes(value) && !/^(mes|[km]wh|dni)/.test(unit);

/** A rate of VAT and its amount after a base. They multiply out as a line does, and are none. */
export function vatColumns({ figures, tokens }: Document): Span[] {
  const after = (figure: Figure): Figure[] => {
    const next = figure.last + (/^(€|eur|%)$/.test(tokens[figure.last + 1]?.text ?? '') ? 2 : 1);
    return figures.filter(({ first }) => first === next);
  };
  return figures
    .filter(({ decimals }) => decimals === 2)
    .flatMap((base) =>
      after(base)
        .filter(isVatRate)
        .flatMap((rate) =>
          after(rate)
            .filter(
              (vat) => vat.decimals === 2 && Math.abs(vatOf(centsOf(base.text), rate.value) - centsOf(vat.text)) <= 1,
            )
            .map((vat) => {
              const gross = after(vat).find(({ text }) => centsOf(text) === centsOf(base.text) + centsOf(vat.text));
              return { first: rate.first, last: (gross ?? vat).last };
            }),
        ),
    );
}
