/** The sum that an invoice demands, and whether it is to be paid or refunded. */
import { overlaps } from '../text/tokens.ts';
import { BALANCE, says, type Sense } from '../text/vocabulary.ts';
import type { Sum } from './explain.ts';
import { isPaidAdvance, type Money } from './money.ts';

export type Side = 'pay' | 'refund';

export const isBase = (label: string): boolean => /(zaklad( dane)?|bez dph)$/.test(label);
/** In tokens: how far above the demand its table may begin. */
export const TABLE_REACH = 80;
/** A sentence demands a sum only where its figure follows at once, and under no condition. */
const DEMANDED_IN_PROSE =
  /^(?!.*\b(ak|pri|pripade|pokial)\b).*(doplatte|uhradte|zaplatte|nedoplatok|preplatok|vratime)( (vam|prosim|sumu|je|vo vyske))*$/;

/** The demand is known by its words alone. The weaker name comes first, and a total is before a part of the same name. */
const DEMAND_NAMES: Sense[][] = [['difference'], ['closing'], ['owed', 'overpaid'], ['payable', 'returned']];

function rankOf({ label }: Money): number {
  const strongest = Math.max(...DEMAND_NAMES.map((name, rank) => (says(label, ...name) ? rank : 0)));
  return strongest * 2 + Number(/spolu|celk|konecn/.test(label));
}

export function findDemand(money: readonly Money[], gross: Sum | undefined, paid: readonly Money[]): Money | undefined {
  const isAdvance = (label: string): boolean =>
    says(label, 'advances') && (!isPaidAdvance(label) || !/\b(po|vratane|odpoc\w+|minus) /.test(label));
  const closes = ({ label, first }: Money): boolean =>
    says(label, 'closing') &&
    !says(label, 'vat', 'net') &&
    paid.some(({ last }) => last < first && first < last + TABLE_REACH);
  const named = money.filter(
    (it) =>
      it.whole &&
      (says(it.label, ...BALANCE) || closes(it)) &&
      !isBase(it.label) &&
      !isAdvance(it.label) &&
      !(says(it.label, 'earlier') && !/spolu|celk|vratane/.test(it.label)) &&
      !gross?.from.some((span) => overlaps(span, it)),
  );
  // A total may be called payable before the advances are taken off, and nothing is payable beside an overpayment.
  const stages = [
    named.filter(({ inProse, cents }) => !inProse && cents > 0 && (paid.length === 0 || cents !== gross?.cents)),
    named.filter(({ inProse, first }) => !inProse && paid.every(({ last }) => last < first)),
    named.filter(({ cents }) => paid.some((advances) => gross && Math.abs(gross.cents - advances.cents) === cents)),
    named.filter(({ label }) => paid.length > 0 && DEMANDED_IN_PROSE.test(label)),
  ];
  const timesOf = ({ cents }: Money): number => money.filter((it) => it.cents === cents).length;
  return stages
    .find((stage) => stage.length > 0)
    ?.sort((a, b) => rankOf(b) - rankOf(a) || timesOf(b) - timesOf(a) || b.first - a.first)[0];
}

/** "To pay" may head either, so any name of the same amount that tells the side counts. */
export function sideOf(demand: Money, money: readonly Money[]): Side | undefined {
  const names = money.filter(({ cents }) => cents === demand.cents).map(({ label }) => label);
  const refunds = (label: string): boolean => says(label, 'overpaid', 'returned');
  if (demand.negative || names.some((label) => refunds(label) && !says(label, 'owed'))) return 'refund';
  return names.some((label) => says(label, 'owed', 'payable') && !refunds(label)) ? 'pay' : undefined;
}
