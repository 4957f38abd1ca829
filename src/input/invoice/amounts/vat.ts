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
export const netOf = (lines: readonly { amount: string }[]): number =>
  addUp(lines.map(({ amount }) => centsOf(amount)));
export const vatOf = (cents: number, percent: number): number =>
  Math.sign(cents) * Math.round((Math.abs(cents) * percent) / 100);

/** A column of VAT rates may have its sign in the heading alone. */
export const isVatRate = ({ value, unit }: Figure): boolean =>
  STANDARD_RATES.includes(value) && !/^(mes|[km]wh|dni)/.test(unit);

/** What follows a base: its VAT with the rate, with their sum, or both. These may multiply out as a line does. */
export function vatColumns({ figures, tokens }: Document): Span[] {
  const after = (figure: Figure): Figure[] => {
    const next = figure.last + (/^(€|eur|%)$/.test(tokens[figure.last + 1]?.text ?? '') ? 2 : 1);
    return figures.filter(({ first }) => first === next);
  };
  const isVatOf = (base: Figure, percent: number, vat: Figure): boolean =>
    vat.decimals === 2 && Math.abs(vatOf(centsOf(base.text), percent) - centsOf(vat.text)) <= 1;
  const grossAfter = (base: Figure, vat: Figure): Figure | undefined =>
    after(vat).find(({ text }) => centsOf(text) === centsOf(base.text) + centsOf(vat.text));
  function columnsAfter(base: Figure, next: Figure): Span[] {
    const withRate = isVatRate(next) ? after(next).filter((vat) => isVatOf(base, next.value, vat)) : [];
    const gross = STANDARD_RATES.some((percent) => isVatOf(base, percent, next)) ? grossAfter(base, next) : undefined;
    const ends = [...withRate.map((vat) => grossAfter(base, vat) ?? vat), ...(gross ? [gross] : [])];
    return ends.map(({ last }) => ({ first: next.first, last }));
  }
  return figures
    .filter(({ decimals }) => decimals === 2)
    .flatMap((base) => after(base).flatMap((next) => columnsAfter(base, next)));
}
