/** The cases of a billing year that this customer must see: with aid and without, and if it does not go on. */
import { type Day, type Period, splitAt } from '../basics/calendar.ts';
import type { Aid, Catalogue } from '../basics/catalogue.ts';
import type { NoPrice } from '../basics/notices.ts';
import { aidChangeDays, aidEndBy, aidHasEnded, aidTermsOn } from '../prices/aid.ts';
import { type AdvanceInput, advanceOutlook, type AdvanceOutlook, type AdvanceRefusal } from './outlook.ts';
import type { Payer } from './supplies.ts';

export interface Forecast {
  outlook: AdvanceOutlook;
  /** The answer about aid changes the year's cost, so it is worth asking for. */
  aidMatters: boolean;
  /** For a household that has not given it. `outlook` is then the one without. */
  withAid?: AdvanceOutlook;
  /** The last day for which aid is set, where the year runs past it and the aid may yet go on. */
  aidUntil?: Day;
  /** If it does not. */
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

  const otherAnswer = holdsAid(catalogue.aid, outlook.year) ? differing(!input.protected) : undefined;
  const end = aidEndBy(catalogue.aid, outlook.year.to);
  const aidUntil = end && !end.certain ? end.lastDay : undefined;
  const aidEnds = input.protected && aidUntil ? differing(true, aidUntil) : undefined;
  return {
    outlook,
    aidMatters: otherAnswer !== undefined,
    withAid: !aidAnswered && input.customer !== 'business' ? otherAnswer : undefined,
    aidUntil,
    aidEnds: aidEnds?.bill.gross.gt(outlook.bill.gross) ? aidEnds : undefined,
  };
}
