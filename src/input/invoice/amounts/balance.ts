/** Accounts for what lies between the total and the sum that the invoice demands: advances, interest, an older debt. */
import { passagesOf } from '../text/passages.ts';
import type { Document } from '../text/tokens.ts';
import { BASE, findDemand, type Side, sideOf } from './demand.ts';
import { creditsBetween, filling, FURTHER, furtherItems, together } from './further.ts';
import type { Total } from './gross.ts';
import { ADVANCES, BALANCE, GROSS, type Money, NET, NEXT_ADVANCES, type Sum, sumOf, VAT } from './money.ts';
import { MOST_OPTIONS } from './subsets.ts';
import { addUp, centsOf, STANDARD_RATES, vatOf, vatSlack } from './vat.ts';

export interface Balance {
  advances?: Sum;
  /** Signed: what the further items add to the sum to pay. */
  further?: Sum;
  /** Without a sign. */
  demand?: Sum;
  side?: Side;
}

/** The VAT of each advance is rounded by itself. */
const MOST_PAYMENTS = 12;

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
  // Where a single amount is called the advances, it stands even if nothing fits.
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
  if (exact) return { ...stated, advances: exact, further: creditsBetween(money, exact, demand, total) };
  for (const advances of candidates) {
    const items = furtherItems(money, total, demand, advances);
    const further = gapsAfter(advances)
      .map((gap) => filling(items, gap, side))
      .find(Boolean);
    if (further) return { ...stated, advances, further: together(further) };
  }
  // Advances under a name that we do not know still show by closing the gap.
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
