/** What was paid ahead, and what is left. */
import { ADVANCES, BALANCE, centsOf, type Money, NET, NEXT_ADVANCES, VAT } from './money.ts';
import { type Figure, overlaps } from './tokens.ts';

/** The advances are the amount that leaves the printed balance, whichever way and with or without a sign. */
export function findPayments(
  money: readonly Money[],
  gross: Figure | undefined,
): { advances?: Figure; balance?: Figure } {
  const isPaid = ({ label }: Money): boolean =>
    ADVANCES.test(label) && !NEXT_ADVANCES.test(label) && !/(zaklad|bez dph)$/.test(label) && !BALANCE.test(label);
  const paid = money.filter((it) => it.whole && isPaid(it));
  const balances = money.filter(({ whole, label }) => whole && BALANCE.test(label));
  const leaving = (advances: readonly Money[], rests: readonly Money[]): { advances: Money; balance: Money }[] =>
    advances.flatMap((one) => {
      const balance =
        gross && rests.find((it) => it.cents === Math.abs(centsOf(gross.text) - one.cents) && !overlaps(it, one));
      return balance ? { advances: one, balance } : [];
    });
  // Base and VAT leave each other too.
  const unnamed = money.filter(({ label }) => ![NET, VAT].some((it) => it.test(label)));
  const [agreed] = [
    ...leaving(paid, balances),
    ...leaving(paid, money),
    ...leaving(
      unnamed,
      balances.filter((it) => it.cents !== centsOf(gross?.text ?? '0')),
    ),
  ];
  if (agreed) return agreed;
  const only = (found: readonly Money[]): Money | undefined =>
    new Set(found.map(({ cents }) => cents)).size === 1 ? found[0] : undefined;
  const advances = only(paid);
  return { advances, balance: advances && only(balances.filter(({ label }) => /nedoplat|preplat/.test(label))) };
}
