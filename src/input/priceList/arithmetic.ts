/** What the figures themselves prove about their columns. */
import { Decimal, ONE, sum } from '../../engine/basics/money.ts';
import { decimalsOf } from '../number.ts';
import type { Column, Label } from './found.ts';

type Figures = Column<Label>;

export const amountsOf = ({ figures }: Figures): string[] =>
  Object.values(figures).flatMap(({ amount }) => amount || []);

/** The most places printed in a column, since a spreadsheet drops the zeros that end a number. */
export const placesOf = (column: Figures): number => Math.max(2, ...amountsOf(column).map(decimalsOf));

/** Suppliers round each component by itself, so a total may be a unit off in the last place. */
export function agrees(printed: Decimal, computed: Decimal, places: number): boolean {
  return printed
    .minus(computed)
    .abs()
    .lte(new Decimal(`1.5e${-places}`));
}

/** True when most tariffs bear it out, so that one misprint does not hide it. */
function mostly(target: Figures, sources: Figures[], compute: (amounts: Decimal[]) => Decimal): boolean {
  const places = placesOf(target);
  const verdicts = Object.entries(target.figures).flatMap(([tariff, { amount }]) => {
    const amounts = sources.map(({ figures }) => figures[tariff]?.amount ?? '');
    if (!Number(amount) || amounts.includes('')) return [];
    const computed = compute(amounts.map((source) => new Decimal(source)));
    return !amounts.includes(amount) && agrees(new Decimal(amount), computed, places);
  });
  return verdicts.filter(Boolean).length > verdicts.length / 2;
}

export function isWithVat(gross: Figures, net: Figures, vatRates: readonly string[]): boolean {
  return vatRates.some((rate) => mostly(gross, [net], ([amount]) => amount!.times(ONE.plus(rate))));
}

export const isSum = (total: Figures, parts: Figures[]): boolean => parts.length > 1 && mostly(total, parts, sum);
