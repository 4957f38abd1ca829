/** The sum that an invoice demands, and whether it is to be paid or refunded. */
import { overlaps } from '../text/tokens.ts';
import { ADVANCES, BALANCE, type Money, NEXT_ADVANCES, PAYABLE, RESULT, type Sum } from './money.ts';

export type Side = 'pay' | 'refund';

export const EARLIER =
  /predchadz|predosl|minul|\bstar[aesy]|\bz (faktur|roku|vyuctovani\w+ za)|neuhraden|po splatnosti|prenes|prevod/;
export const BASE = /(zaklad( dane)?|bez dph)$/;
/** In tokens: how far above the demand its table may begin. */
export const TABLE_REACH = 80;
/** What may close the table under the advances, where nothing is called a balance outright. */
const CLOSING = /^(?!.*(dph|zaklad))(saldo|fakturujeme|(dlzna|konecna|vysledna|celkova) (suma|ciastka)|zostatok$)/;
/** A sentence demands a sum only where its figure follows at once, and under no condition. */
const DEMANDED_IN_PROSE =
  /^(?!.*\b(ak|pri|pripade|pokial)\b).*(doplatte|uhradte|zaplatte|nedoplatok|preplatok|vratime)( (vam|prosim|sumu|je|vo vyske))*$/;
const REFUND = /preplat|vraten|vyplat|vratime/;
const OWED = /nedoplat|doplat|uhrad|zaplat/;

/** The demand is known by its words alone. The weaker name comes first, and a total is before a part of the same name. */
const DEMAND_NAMES = [BALANCE, CLOSING, RESULT, PAYABLE];

function rankOf({ label }: Money): number {
  const strongest = Math.max(...DEMAND_NAMES.map((name, rank) => (name.test(label) ? rank : 0)));
  return strongest * 2 + Number(/spolu|celk|konecn/.test(label));
}

export function findDemand(money: readonly Money[], gross: Sum, paid: readonly Money[]): Money | undefined {
  const isAdvance = (label: string): boolean =>
    ADVANCES.test(label) && (NEXT_ADVANCES.test(label) || !/\b(po|vratane|odpoc\w+|minus) /.test(label));
  const closes = ({ label, first }: Money): boolean =>
    CLOSING.test(label) && paid.some(({ last }) => last < first && first < last + TABLE_REACH);
  const named = money.filter(
    (it) =>
      it.whole &&
      (BALANCE.test(it.label) || closes(it)) &&
      !BASE.test(it.label) &&
      !isAdvance(it.label) &&
      !(EARLIER.test(it.label) && !/spolu|celk|vratane/.test(it.label)) &&
      !gross.from.some((span) => overlaps(span, it)),
  );
  // A total may be called payable before the advances are taken off, and nothing is payable beside an overpayment.
  const stages = [
    named.filter(({ inProse, cents }) => !inProse && cents > 0 && (paid.length === 0 || cents !== gross.cents)),
    named.filter(({ inProse, first }) => !inProse && paid.every(({ last }) => last < first)),
    named.filter(({ cents }) => paid.some((advances) => Math.abs(gross.cents - advances.cents) === cents)),
    named.filter(({ label }) => paid.length > 0 && DEMANDED_IN_PROSE.test(label)),
  ];
  const timesOf = ({ cents }: Money): number => money.filter((it) => it.cents === cents).length;
  return stages
    .find((stage) => stage.length > 0)
    ?.sort((a, b) => rankOf(b) - rankOf(a) || timesOf(b) - timesOf(a) || b.first - a.first)[0];
}

/** "To pay" may head either, so any name of the same amount that tells the side counts. */
export function sideOf(demand: Money, money: readonly Money[]): Side | undefined {
  const names = money.filter(({ cents, label }) => cents === demand.cents && BALANCE.test(label));
  const says = (side: RegExp, other: RegExp): boolean =>
    names.some(({ label }) => side.test(label) && !other.test(label));
  if (demand.negative || says(REFUND, /nedoplat|doplat/)) return 'refund';
  return says(OWED, REFUND) ? 'pay' : undefined;
}
