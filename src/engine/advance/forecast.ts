/** The cases of a billing year that this customer must see: with aid and without, and if it does not go on. */
import { type Day, type Period, splitAt } from '../basics/calendar.ts';
import type { Aid, Catalogue } from '../basics/catalogue.ts';
import type { NoPrice } from '../basics/notices.ts';
import { aidChangeDays, type AidEnd, aidEndBy, aidHasEnded, aidTermsOn } from '../prices/aid.ts';
import { type AdvanceInput, advanceOutlook, type AdvanceOutlook, type AdvanceRefusal } from './outlook.ts';
import type { Payer } from './supplies.ts';

export interface Forecast {
  outlook: AdvanceOutlook;
  /** The answer about aid changes the year's cost, so it is worth asking for. */
  aidMatters: boolean;
  /** For a household that has not given it. `outlook` is then the one without. */
  withAid?: AdvanceOutlook;
  /** Where the year holds days with aid, and runs past their last. */
  aidEnd?: AidEnd;
  /** The year if the aid does not go on, or if typed rates have aid in them that ends. */
  aidEnds?: AdvanceOutlook;
}

function holdsAid(aid: Aid | undefined, year: Period): boolean {
  const hasAid = ({ from }: Period): boolean =>
    !aidHasEnded(aid, from) && (aidTermsOn(aid, from)?.validFrom ?? from) <= from;
  return splitAt(year, aidChangeDays(aid)).some(hasAid);
}

/** `aidAnswered`: the visitor has said that they have aid, or that they have none. */
export function forecastOf(
  catalogue: Catalogue,
  { input, current, ownOffers }: Payer,
  advances: Omit<AdvanceInput, 'aidEnds' | 'ownOffers'>,
  aidAnswered: boolean,
): Forecast | AdvanceRefusal | NoPrice {
  const outlook = advanceOutlook(catalogue, current, input, { ...advances, ownOffers });
  if ('code' in outlook) return outlook;

  function differing(aided: boolean, until?: Day): AdvanceOutlook | undefined {
    const aidEnds = until === undefined ? undefined : { until };
    const other = advanceOutlook(
      catalogue,
      current,
      { ...input, protected: aided },
      { ...advances, ownOffers, aidEnds },
    );
    return 'bill' in other && 'bill' in outlook && !other.bill.gross.eq(outlook.bill.gross) ? other : undefined;
  }

  if (!holdsAid(catalogue.aid, outlook.year)) return { outlook, aidMatters: false };
  const otherAnswer = differing(!input.protected);
  const aidEnd = aidEndBy(catalogue.aid, outlook.year.to);
  const aidEnds = input.protected && aidEnd ? differing(true, aidEnd.lastDay) : undefined;
  return {
    outlook,
    aidMatters: (otherAnswer ?? aidEnds) !== undefined,
    withAid: !aidAnswered && input.customer !== 'business' ? otherAnswer : undefined,
    aidEnd,
    aidEnds: aidEnds?.bill.gross.gt(outlook.bill.gross) ? aidEnds : undefined,
  };
}
