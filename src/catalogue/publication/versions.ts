/** A list takes the place of another only for the kinds of customer that it prices. */
import type { PriceList, Schedule } from '../../engine/basics/catalogue.ts';
import { type Audience, audiencesOf, audiencesOfSchedule } from '../../engine/prices/audience.ts';
import { formatNeeded } from '../faults.ts';
import type { Publication, Withdrawal } from './publication.ts';

type Version = Pick<PriceList, 'offer' | 'validFrom'>;

export const sameVersion = (a: Version, b: Version): boolean => a.offer === b.offer && a.validFrom === b.validFrom;

function scheduleWithout(schedule: Schedule, list: PriceList, gone: readonly Audience[]): Schedule | [] {
  const all = audiencesOfSchedule(schedule, list.kind);
  const [left, other] = all.filter((audience) => !gone.includes(audience));
  if (!left) return [];
  if (other || all.length === 1) return schedule;
  const aided = left !== schedule.customer;
  return { ...schedule, onlyProtected: aided, excludesProtected: !aided };
}

/** The list itself if it prices none of these kinds of customer, and nothing if it prices no other. */
function without(list: PriceList, gone: readonly Audience[]): PriceList | undefined {
  if (!audiencesOf(list).some((audience) => gone.includes(audience))) return list;
  const rest = { ...list, schedules: list.schedules.flatMap((schedule) => scheduleWithout(schedule, list, gone)) };
  const needed = formatNeeded(rest);
  return rest.schedules.length > 0 ? { ...rest, format: needed > list.format ? needed : list.format } : undefined;
}

/** What is left of a list under others of its offer and day. */
export function leftUnder(list: PriceList, over: readonly PriceList[]): PriceList | undefined {
  return without(list, over.filter((other) => sameVersion(other, list)).flatMap(audiencesOf));
}

export type ListWithdrawal = Extract<Withdrawal, { offer: string }>;

/** The withdrawals that take something from this list. */
export function withdrawalsOf(list: PriceList, { withdrawn }: Pick<Publication, 'withdrawn'>): ListWithdrawal[] {
  return (withdrawn?.entries ?? [])
    .filter((entry) => 'offer' in entry)
    .filter(({ offer, validFrom = list.validFrom }) => sameVersion({ offer, validFrom }, list))
    .filter((entry) => !entry.for || audiencesOf(list).includes(entry.for));
}

/** What is left of a list after its withdrawals. */
export function notWithdrawn(list: PriceList, publication: Pick<Publication, 'withdrawn'>): PriceList | undefined {
  const gone = withdrawalsOf(list, publication).flatMap((entry) => entry.for ?? audiencesOf(list));
  return without(list, gone);
}

/** The file with the first formats that can say what it holds, so that earlier releases go on reading it while they can. */
export function inLowestFormat(publication: Publication): Publication {
  const { lists = [], withdrawn } = publication;
  const sharesDay = lists.some((list, index) => lists.findIndex((other) => sameVersion(other, list)) < index);
  return { ...publication, format: sharesDay || withdrawn?.format === 2 ? 4 : 3 };
}

export function withdrawnFile(entries: Withdrawal[]): Publication['withdrawn'] {
  return { format: entries.some((entry) => 'for' in entry) ? 2 : 1, entries };
}
