/** What the data says of the state's aid on a day. */
import { type Day, inForceOn } from '../basics/calendar.ts';
import type { Aid, AidTerms } from '../basics/catalogue.ts';

/** Only data says so. Past the last day for which aid is set, it is unknown and has not ended. */
export function aidHasEnded(aid: Aid | undefined, day: Day): boolean {
  return inForceOn(aid?.periods ?? [], day)?.ended === true;
}

/** The latest terms that began by `day`, or else the first. They may have run out: see their `until`. */
export function aidTermsOn(aid: Aid | undefined, day: Day): AidTerms | undefined {
  const terms = aid?.periods.filter((period): period is AidTerms => !period.ended) ?? [];
  return inForceOn(terms, day) ?? terms[0];
}

/** The last day for which aid is set, if `to` lies past it. */
export function aidSetOnlyUntil(aid: Aid | undefined, to: Day): Day | undefined {
  const until = aidTermsOn(aid, to)?.until;
  return until && until < to ? until : undefined;
}
