/** Accounts for what lies between the total and the sum that the invoice demands: advances, interest, an older debt. */
import { CREDIT } from '../lines/names.ts';
import { passagesOf } from '../text/passages.ts';
import { type Document, overlaps, type Span } from '../text/tokens.ts';
import type { Sum, Total } from './gross.ts';
import { ADVANCES, BALANCE, GROSS, type Money, NET, NEXT_ADVANCES, PAYABLE, RESULT, VAT } from './money.ts';
import { MOST_OPTIONS, MOST_TERMS, smallSubsets } from './subsets.ts';
import { addUp, centsOf, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

export interface Balance {
  advances?: Sum;
  /** Signed: what the further items add to the sum to pay. */
  further?: Sum;
  /** Without a sign. */
  demand?: Sum;
  side?: 'pay' | 'refund';
}

const EARLIER =
  /predchadz|predosl|minul|\bstar[aesy]|\bz (faktur|roku|vyuctovani\w+ za)|neuhraden|po splatnosti|prenes|prevod/;
const FURTHER = new RegExp(
  `${EARLIER.source}|urok|zaokruhl|vyrovnan|\\bdlh|dlzn|pohladav|saldo|zostat|upom|pokut|penal|sankc|poplat|zapocit|vraten[aey]\\b|poukazk`,
);
const REFUND = /preplat|vraten|vyplat|vratime/;
const OWED = /nedoplat|doplat|uhrad|zaplat/;
const BASE = /(zaklad( dane)?|bez dph)$/;
/** In tokens: how far above the demand its table may begin. */
const TABLE_REACH = 80;
/** The VAT of each advance is rounded by itself. */
const MOST_PAYMENTS = 12;

/** The demand is known by its words alone: a sum to pay before a result, and either in total before a part. */
function rankOf({ label }: Money): number {
  const ranks = [BALANCE.test(label), RESULT.test(label) || PAYABLE.test(label), PAYABLE.test(label)];
  return ranks.filter(Boolean).length * 2 + Number(/spolu|celk|konecn/.test(label));
}

function findDemand(money: readonly Money[], gross: Sum, paid: readonly Money[]): Money | undefined {
  const isAdvance = (label: string): boolean =>
    ADVANCES.test(label) && (NEXT_ADVANCES.test(label) || !/\b(po|vratane|odpoc\w+|minus) /.test(label));
  const named = money.filter(
    (it) =>
      it.whole &&
      BALANCE.test(it.label) &&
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
  ];
  const timesOf = ({ cents }: Money): number => money.filter((it) => it.cents === cents).length;
  return stages
    .find((stage) => stage.length > 0)
    ?.sort((a, b) => rankOf(b) - rankOf(a) || timesOf(b) - timesOf(a) || b.first - a.first)[0];
}

/** "To pay" may head either, so any name of the same amount that tells the side counts. */
function sideOf(demand: Money, money: readonly Money[]): Balance['side'] {
  const names = money.filter(({ cents, label }) => cents === demand.cents && BALANCE.test(label));
  const says = (side: RegExp, other: RegExp): boolean =>
    names.some(({ label }) => side.test(label) && !other.test(label));
  if (demand.negative || says(REFUND, /nedoplat|doplat/)) return 'refund';
  return says(OWED, REFUND) ? 'pay' : undefined;
}

/** The last amount after each date in a list of payments, added up. */
export function listedPayments(whole: Document): number {
  const { about, billed } = passagesOf(whole);
  const { tokens, figures } = whole;
  const isListed = (at: number): boolean => about[tokens[at]!.row] === 'payments' && !billed[tokens[at]!.row];
  const endsPayment = (at: number): boolean =>
    at === tokens.length || !isListed(at) || tokens[at]!.kind === 'day' || GROSS.test(tokens[at]!.text);
  const amounts = tokens.flatMap(({ kind }, day) => {
    if (kind !== 'day' || !isListed(day)) return [];
    let end = day + 1;
    while (!endsPayment(end)) end++;
    return figures
      .filter(({ first, decimals, whole: uncut }) => first > day && first < end && decimals === 2 && uncut)
      .slice(-1);
  });
  return addUp(amounts.map(({ text }) => centsOf(text)));
}

const sumOf = (...figures: Money[]): Sum => ({ cents: addUp(figures.map(({ cents }) => cents)), from: figures });

/** What is called an advance that was paid: each such amount, all of them together, and a base with its VAT. */
function namedAdvances(money: readonly Money[], paid: readonly Money[]): Sum[] {
  const taxed = money
    .filter(({ label }) => ADVANCES.test(label) && !NEXT_ADVANCES.test(label))
    .slice(0, MOST_OPTIONS)
    .flatMap((base) =>
      money
        .filter(
          (vat) =>
            vat.first > base.last &&
            STANDARD_RATES.some((it) => Math.abs(vatOf(base.cents, it) - vat.cents) <= vatSlack(MOST_PAYMENTS)),
        )
        .map((vat) => sumOf(base, vat)),
    );
  return [...paid.map((it) => sumOf(it)), ...(paid.length > 1 ? [sumOf(...paid)] : []), ...taxed];
}

interface Item extends Sum {
  /** It stands in the table that leads to the demand. */
  inTable: boolean;
  /** Its label or its kind leaves open whether it is added or taken off. */
  eitherWay: boolean;
}

function furtherItems(money: readonly Money[], total: Total, demand: Money, advances: Sum): Item[] {
  const tops = [...advances.from, ...money.filter(({ cents }) => cents === total.gross!.cents)];
  const top = Math.min(
    ...tops.filter(({ last }) => last < demand.first && last > demand.first - TABLE_REACH).map(({ last }) => last),
  );
  const inTable = ({ first }: Span): boolean => first > top && first < demand.first;
  const followsAdvances = ({ first }: Span): boolean => advances.from.some(({ last }) => last >= top && last < first);
  const used = [demand, ...advances.from, ...total.lines];
  const billed = total.lines.map(({ amount }) => Math.abs(centsOf(amount)));
  const isStep = (label: string): boolean => [BALANCE, NET, GROSS, VAT].some((it) => it.test(label));
  const amounts = money
    .map((it) => ({ ...it, label: it.label || (it.closes ?? '') }))
    .filter((it) => it.whole && it.cents > 0 && !it.inProse && !used.some((span) => overlaps(span, it)))
    .filter((it) => FURTHER.test(it.label) || (inTable(it) && /[a-z]{4}/.test(it.label) && !isStep(it.label)))
    .filter((it) => it.cents !== advances.cents && !(billed.includes(it.cents) && !inTable(it)))
    .map((it): Item => {
      const credit = CREDIT.test(it.label) || /preplat|poukazk/.test(it.label);
      const eitherWay = !it.negative && (credit || /zaokruhl|vyrovnan|saldo|zostat|zapocit/.test(it.label));
      return {
        cents: it.negative || credit ? -it.cents : it.cents,
        from: [it],
        inTable: inTable(it) && it.closes !== undefined && (FURTHER.test(it.label) || followsAdvances(it)),
        eitherWay,
      };
    });
  const products = total.leftOut
    .filter((line) => line.figures.length > 1 && inTable(line))
    .map((line): Item => ({ cents: centsOf(line.amount), from: [line], inTable: false, eitherWay: false }));
  return [...amounts, ...products].sort((a, b) => Number(b.inTable) - Number(a.inTable)).slice(0, MOST_OPTIONS);
}

const together = (items: readonly Sum[]): Sum | undefined =>
  items.length > 0
    ? { cents: addUp(items.map(({ cents }) => cents)), from: items.flatMap(({ from }) => from) }
    : undefined;

/** The fewest items that fill a gap. In a table that ends in an overpayment, every sign may be the other way. */
function filling(items: readonly Item[], gap: number, side: Balance['side']): Sum[] | undefined {
  const signed = items.flatMap((item) =>
    item.eitherWay || side === 'refund' ? [item, { ...item, cents: -item.cents }] : [item],
  );
  const listed = items.filter(({ inTable }) => inTable);
  return [...smallSubsets(signed), ...(listed.length > MOST_TERMS ? [listed] : [])].find(
    (subset) =>
      addUp(subset.map(({ cents }) => cents)) === gap && new Set(subset.map(({ from }) => from)).size === subset.length,
  );
}

const NO_ADVANCES: Sum = { cents: 0, from: [] };

/** `listed` is the sum of a list of payments, in cents. A gap that no named amount fills is left for the check to find. */
export function accountForBalance(money: readonly Money[], total: Total, listed: number): Balance {
  const { gross } = total;
  const isPaid = ({ label, whole }: Money): boolean =>
    whole &&
    ADVANCES.test(label) &&
    ![NEXT_ADVANCES, BASE, BALANCE, FURTHER].some((it) => it.test(label.replace('zapocit', '')));
  const paid = money.filter(
    (it) => isPaid(it) && (!it.inProse || !money.some((other) => isPaid(other) && !other.inProse)),
  );
  const named = total.advances
    ? [total.advances]
    : [...namedAdvances(money, paid), ...(listed ? [{ cents: listed, from: [] }] : [])];
  const only = total.advances ?? (new Set(paid.map(({ cents }) => cents)).size === 1 ? sumOf(paid[0]!) : undefined);
  const demand = gross && findDemand(money, gross, paid);
  if (!gross || !demand) {
    // With no name for the balance, the advances are those that leave a printed amount.
    const leaving = named.find(
      (it) => gross && money.some(({ cents }) => cents > 0 && cents === Math.abs(gross.cents - it.cents)),
    );
    return { advances: leaving ?? only };
  }

  const side = sideOf(demand, money);
  const stated = { demand: sumOf(demand), side };
  const gapsAfter = ({ cents }: Sum): number[] =>
    (side ? [side === 'pay' ? 1 : -1] : [1, -1]).map((sign) => sign * demand.cents - gross.cents + cents);
  const prepaid =
    named.length > 0 ||
    money.some(({ label, inProse }) => !inProse && ADVANCES.test(label) && !NEXT_ADVANCES.test(label));
  const candidates = prepaid ? named.slice(0, MOST_OPTIONS) : [NO_ADVANCES];
  const exact = [...named, ...candidates].find((it) => gapsAfter(it).includes(0));
  if (exact) return { ...stated, advances: exact };
  for (const advances of candidates) {
    const items = furtherItems(money, total, demand, advances);
    const further = gapsAfter(advances)
      .map((gap) => filling(items, gap, side))
      .find(Boolean);
    if (further) return { ...stated, advances, further: together(further) };
  }
  const unnamed = money.find(
    (it) =>
      it !== demand && !only && ![NET, VAT].some((label) => label.test(it.label)) && gapsAfter(sumOf(it)).includes(0),
  );
  if (unnamed) return { ...stated, advances: sumOf(unnamed) };

  const missOf = (advances: Sum): number => Math.min(...gapsAfter(advances).map(Math.abs));
  const advances = only ?? [...candidates].sort((a, b) => missOf(a) - missOf(b))[0];
  const further = advances && together(furtherItems(money, total, demand, advances).filter(({ inTable }) => inTable));
  return { ...stated, advances, further };
}
