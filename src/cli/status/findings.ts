/** What is out of date in a catalogue on a day, each with the commands that mend it. */
import { addDays, type Day, inForceOn, monthOf, yearOf } from '../../engine/basics/calendar.ts';
import { type Catalogue, CUSTOMER_KINDS, type PriceList } from '../../engine/basics/catalogue.ts';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { compare } from '../../engine/comparison/compare.ts';
import { aidHasEnded, aidSetOnlyUntil } from '../../engine/prices/aid.ts';
import { networkOn } from '../../engine/prices/network.ts';
import { type Offer, offersOf } from '../../engine/prices/offer.ts';
import { knowsStartingRate } from '../../engine/prices/toldRate.ts';
import { audienceOf } from '../import/terms.ts';
import { restDatesIn } from '../own/daysOfRest.ts';

export interface Finding {
  problem: string;
  /** Any one of these commands, less the word `plynomer`. Words in capitals are for the owner to fill in. */
  remedies: string[];
}

interface Subject {
  catalogue: Catalogue;
  day: Day;
  /** The owner's folder, as it is typed. */
  folder: string;
}

/** A household that heats water, whose tariff every list has. */
const TYPICAL_KWH = '10000';

const importing = (folder: string, offer: string): string => `import FILE --into ${folder} --offer ${offer}`;
const withdrawing = (folder: string, offer: string): string => `withdraw ${folder} --offer ${offer}`;
const isAidedOnly = ({ schedules }: PriceList): boolean => schedules.every(({ onlyProtected }) => onlyProtected);

/** An estimate needs no successor: it steps aside by itself for each customer who can buy a real list. */
function standsIn({ catalogue, day }: Subject, id: string): boolean {
  const buyers = CUSTOMER_KINDS.flatMap((customer) => [true, false].map((aided) => ({ customer, protected: aided })));
  return buyers.some((buyer) => {
    const { quotes } = compare(catalogue, { ...buyer, today: day, start: monthOf(day), yearlyKwh: TYPICAL_KWH });
    return quotes.some(({ offer, standing }) => offer.id === id && standing === 'available');
  });
}

function offerFindings(subject: Subject, offer: Offer): Finding[] {
  const { catalogue, day, folder } = subject;
  const { id, lists } = offer;
  const list = inForceOn(lists, day);
  if (!list || list.archive) return [];
  if (list.kind === 'last-resort') {
    const problem = `${id}: last resort is priced anew for each month, and its list is from ${list.validFrom}.`;
    return knowsStartingRate(offer, monthOf(day)) ? [] : [{ problem, remedies: [importing(folder, id)] }];
  }
  if (yearOf(lists.at(-1)!.validFrom) >= yearOf(day)) return [];
  if (isAidedOnly(list) && aidHasEnded(catalogue.aid, day)) return [];
  if (list.kind === 'regular') {
    const problem = `${id}: its newest list is from ${list.validFrom}.`;
    return [{ problem, remedies: [importing(folder, id), withdrawing(folder, id)] }];
  }
  const problem = `${id}: an estimate for ${yearOf(list.validFrom)} still stands in for a supplier's list.`;
  const real = isAidedOnly(list) ? importing(folder, id) : `${importing(folder, 'ID')} --supplier NAME`;
  return standsIn(subject, id) ? [{ problem, remedies: [real, withdrawing(folder, id)] }] : [];
}

/** A list that was read without its earlier versions at hand is open to all, and could win for those who cannot buy it. */
export function audienceFindings(catalogue: Catalogue, folder: string): Finding[] {
  return offersOf(catalogue).flatMap(({ id, lists }) => {
    const latest = lists.at(-1)!;
    const forgot = latest.schedules.some(({ customer, onlyProtected, excludesProtected }) => {
      const earlier = audienceOf(lists.slice(0, -1), customer);
      return (onlyProtected ?? excludesProtected) === undefined && (earlier.onlyProtected || earlier.excludesProtected);
    });
    const problem = `${id}: its list from ${latest.validFrom} does not say who may buy it, and an earlier one was not for all.`;
    return forgot ? { problem, remedies: [importing(folder, id), `${importing(folder, id)} --for-all`] } : [];
  });
}

function aidFindings({ catalogue: { aid }, day, folder }: Subject): Finding[] {
  const until = aidSetOnlyUntil(aid, day);
  if (!until || aidHasEnded(aid, day)) return [];
  const goesOn = `aid ${folder} --until DAY --limit EUROS --income-months FIRST..LAST --source TITLE`;
  const ended = `aid ${folder} --ended ${addDays(until, 1)} --source TITLE`;
  return [{ problem: `The aid is set only until ${until}.`, remedies: [goesOn, ended] }];
}

function networkFindings({ catalogue, day, folder }: Subject): Finding[] {
  const lacking = CUSTOMER_KINDS.filter((customer) => {
    const held = networkOn(catalogue.network?.tariffs ?? [], customer, day)?.tariff;
    return !held || yearOf(held.validFrom) < yearOf(day);
  });
  const completed = catalogue.lists
    .filter(({ validFrom }) => yearOf(validFrom) === yearOf(day))
    .flatMap(({ schedules }) => schedules.filter(({ plusNetwork }) => plusNetwork).map(({ customer }) => customer));
  // A site for one kind of customer need not hold the other's.
  if (lacking.length < CUSTOMER_KINDS.length && !lacking.some((customer) => completed.includes(customer))) return [];
  const problem = `There are no network tariffs of ${yearOf(day)} (${lacking.join(', ')}). Last resort's list prints them.`;
  return [{ problem, remedies: [importing(folder, 'spp-dpi'), `${importing(folder, 'ID')} --sets-network`] }];
}

function restFindings({ catalogue: { daysOfRest }, day, folder }: Subject): Finding[] {
  const year = yearOf(day);
  const assumed = restDatesIn(daysOfRest, year).join(', ');
  const problem = `The days of rest in ${year} are unverified. Besides weekends and Easter they are taken to be ${assumed}.`;
  const remedy = `days-of-rest ${folder} --year ${year} --source TITLE [--add MM-DD] [--remove MM-DD]`;
  return areVerified(daysOfRest, [day]) ? [] : [{ problem, remedies: [remedy] }];
}

/** In the order in which to mend them: the aid and the network tariffs bear on the lists. */
export function findingsOf(subject: Subject): Finding[] {
  return [
    ...aidFindings(subject),
    ...networkFindings(subject),
    ...offersOf(subject.catalogue).flatMap((offer) => offerFindings(subject, offer)),
    ...audienceFindings(subject.catalogue, subject.folder),
    ...restFindings(subject),
  ];
}

export function linesOf({ problem, remedies }: Finding): string[] {
  return [`- ${problem}`, ...remedies.map((remedy, index) => `${index > 0 ? ' or' : '   '} plynomer ${remedy}`)];
}
