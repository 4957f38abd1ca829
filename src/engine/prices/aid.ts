/** What the data says of the state's aid on a day. */
import { addDays, type Day, inForceOn, isLongPast } from '../basics/calendar.ts';
import type { Aid, AidTerms } from '../basics/catalogue.ts';
import type { Scenario } from '../consumption/scenario.ts';

/** Only data says so. Past the last day for which aid is set, it is unknown and has not ended. */
export function aidHasEnded(aid: Aid | undefined, day: Day): boolean {
  return inForceOn(aid?.periods ?? [], day)?.ended === true;
}

/** Once the aid has ended, nobody is protected. */
export function hasAidOn(buyer: Pick<Scenario, 'protected' | 'aid'>, day: Day): boolean {
  return buyer.protected && !aidHasEnded(buyer.aid, day);
}

/** The days on which the aid may end, or come back. */
export function aidChangeDays(aid: Aid | undefined): Day[] {
  return aid?.periods.map(({ validFrom }) => validFrom) ?? [];
}

/** The latest terms that began by `day`, or else the first. They may have run out: see their `until`. */
export function aidTermsOn(aid: Aid | undefined, day: Day): AidTerms | undefined {
  const terms = aid?.periods.filter((period): period is AidTerms => !period.ended) ?? [];
  return inForceOn(terms, day) ?? terms[0];
}

export interface AidEnd {
  lastDay: Day;
  /** The data says that there is none afterwards. Otherwise it may yet go on. */
  certain: boolean;
}

/** How the aid stops, if it is not set for the day `to`. */
export function aidEndBy(aid: Aid | undefined, to: Day): AidEnd | undefined {
  const period = inForceOn(aid?.periods ?? [], to);
  if (period?.ended) return { lastDay: addDays(period.validFrom, -1), certain: true };
  return period && period.until < to ? { lastDay: period.until, certain: false } : undefined;
}

/** The aid was set until a day long past, and nothing is known since. It is then no longer something that may go on. */
export function aidHasLapsed({ aid, today }: Pick<Scenario, 'aid' | 'today'>): boolean {
  const end = aidEndBy(aid, today);
  return end?.certain === false && isLongPast(end.lastDay, today);
}
