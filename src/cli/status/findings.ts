/** What is out of date in a catalogue on a day, each with the commands that mend it. */
import { addDays, type Day, monthOf, yearOf } from '../../engine/basics/calendar.ts';
import { type Catalogue, CUSTOMER_KINDS, type PriceList } from '../../engine/basics/catalogue.ts';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { compare } from '../../engine/comparison/compare.ts';
import { aidEndBy, aidHasEnded } from '../../engine/prices/aid.ts';
import { type Audience, audienceOf, audiencesOf, listsFor } from '../../engine/prices/audience.ts';
import { networkOn } from '../../engine/prices/network.ts';
import { listsInForce, type Offer, offersOf } from '../../engine/prices/offer.ts';
import { basisOn } from '../../engine/prices/priceOn.ts';
import type { Quote } from '../../engine/prices/quote.ts';
import { knowsStartingRate } from '../../engine/prices/toldRate.ts';
import { en } from '../../i18n/format.ts';
import { namedAudiences } from '../audiences.ts';
import { restrictionAfter, saysRestriction } from '../import/terms.ts';
import { restDatesIn } from '../own/daysOfRest.ts';

const FILE_NAME = /\.(txt|csv|tsv|pdf|xlsx?|ods|html?)$/i;

export interface Finding {
  problem: string;
  /** Any one of these commands, less the word `plynomer`. Words in capitals are for the owner to fill in. */
  remedies: string[];
  /** Worth knowing, but nothing is out of date. */
  remark?: boolean;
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

/** The offers that each kind of customer can buy from on the day. */
function openOffers({ catalogue, day }: Subject): { audience: Audience; open: Quote[] }[] {
  const buyers = CUSTOMER_KINDS.flatMap((customer) => [false, true].map((aided) => ({ customer, protected: aided })));
  return buyers.map((buyer) => ({
    audience: audienceOf(buyer.customer, buyer.protected),
    open: compare(catalogue, { ...buyer, today: day, start: monthOf(day), yearlyKwh: TYPICAL_KWH }).quotes.filter(
      ({ standing }) => standing === 'available',
    ),
  }));
}

/** An estimate needs no successor: it steps aside by itself for each customer who can buy a real list. */
function standsInFor(subject: Subject, estimate: PriceList): Audience[] {
  return openOffers(subject).flatMap(({ audience, open }) =>
    open.some(({ list }) => list === estimate) ? audience : [],
  );
}

/** The kinds of customer for whom this list is the offer's latest. */
const latestFor = ({ lists }: Offer, list: PriceList): Audience[] =>
  audiencesOf(list).filter((audience) => listsFor(lists, audience).at(-1) === list);

function listFindings(subject: Subject, offer: Offer, list: PriceList): Finding[] {
  const { catalogue, day, folder } = subject;
  const { id, lists } = offer;
  const isOnlyKind = lists.every((other) => audiencesOf(other).every((it) => audiencesOf(list).includes(it)));
  const stale = latestFor(offer, list);
  if (list.kind === 'last-resort') {
    const problem = `${id}: last resort is priced anew for each month, and its list is from ${list.validFrom}.`;
    return knowsStartingRate(offer, monthOf(day)) ? [] : [{ problem, remedies: [importing(folder, id)] }];
  }
  if (list.archive || stale.length === 0 || yearOf(list.validFrom) >= yearOf(day)) return [];
  if (isAidedOnly(list) && aidHasEnded(catalogue.aid, day)) return [];
  const isWhole = isOnlyKind && stale.length === audiencesOf(list).length;
  const withdrawals = isWhole ? [withdrawing(folder, id)] : stale.map((it) => `${withdrawing(folder, id)} --for ${it}`);
  if (list.kind === 'regular') {
    const problem = `${id}: its newest list${isWhole ? '' : ` for ${namedAudiences(stale)}`} is from ${list.validFrom}.`;
    return [{ problem, remedies: [importing(folder, id), ...withdrawals] }];
  }
  const standsIn = standsInFor(subject, list);
  const problem = `${id}: an estimate for ${yearOf(list.validFrom)} still stands in for a supplier's list for ${namedAudiences(standsIn)}.`;
  const real = isAidedOnly(list) ? importing(folder, id) : `${importing(folder, 'ID')} --supplier NAME`;
  // A site may well never get the list for protected businesses.
  return standsIn.length > 0 ? [{ problem, remedies: [real, ...withdrawals], remark: !isWhole }] : [];
}

function offerFindings(subject: Subject, offer: Offer): Finding[] {
  const findings = listsInForce(offer, subject.day).flatMap((list) => listFindings(subject, offer, list));
  // Last resort's one finding serves for all its lists.
  return offer.lists.some(({ kind }) => kind === 'last-resort') ? findings.slice(0, 1) : findings;
}

/** A list that was read without its earlier versions at hand is open to all, and could win for those who cannot buy it. */
export function audienceFindings(catalogue: Catalogue, folder: string): Finding[] {
  return offersOf(catalogue).flatMap(({ id, lists }) => {
    const latest = lists.at(-1)!;
    const earlier = lists.filter(({ validFrom }) => yearOf(validFrom) < yearOf(latest.validFrom));
    const forgot = latest.schedules.some(
      (schedule) => !saysRestriction(schedule) && saysRestriction(restrictionAfter(earlier, latest, schedule)),
    );
    const problem = `${id}: its list from ${latest.validFrom} does not say who may buy it, and an earlier one was not for all.`;
    return forgot ? { problem, remedies: [importing(folder, id), `${importing(folder, id)} --for-all`] } : [];
  });
}

/** Their aided households are shown the price without aid, as the most that they would pay. */
function aidedPriceRemarks({ catalogue, day, folder }: Subject): Finding[] {
  const aided = { customer: 'household', protected: true, aid: catalogue.aid } as const;
  return offersOf(catalogue).flatMap((offer) => {
    const { list, certainty } = basisOn(offer, aided, day);
    if (certainty !== 'upper-bound') return [];
    const problem = `${offer.id}: ${list.supplier ?? en.text(list.name)} has no price for households with aid, so they see only the most that it can cost.`;
    return { problem, remedies: [`${importing(folder, offer.id)} --aided-only`], remark: true };
  });
}

function aidFindings({ catalogue: { aid }, day, folder }: Subject): Finding[] {
  const end = aidEndBy(aid, day);
  if (!end || end.certain) return [];
  const until = end.lastDay;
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

/** Releases before 1.0 took the name of the imported file for a list's source. */
function sourceRemarks({ catalogue, day, folder }: Subject): Finding[] {
  const named = catalogue.lists.filter(
    ({ validFrom, source }) => yearOf(validFrom) >= yearOf(day) && FILE_NAME.test(en.text(source.title)),
  );
  return named.map(({ offer, validFrom, source }) => ({
    problem: `${offer}: visitors read "${en.text(source.title)}" as the source of its list from ${validFrom}.`,
    remedies: [`${importing(folder, offer)} --source TITLE`],
    remark: true,
  }));
}

/** In the order in which to mend them: the aid and the network tariffs bear on the lists. */
export function findingsOf(subject: Subject): Finding[] {
  return [
    ...aidFindings(subject),
    ...networkFindings(subject),
    ...offersOf(subject.catalogue).flatMap((offer) => offerFindings(subject, offer)),
    ...audienceFindings(subject.catalogue, subject.folder),
    ...restFindings(subject),
    ...aidedPriceRemarks(subject),
    ...sourceRemarks(subject),
  ];
}

export function linesOf({ problem, remedies, remark }: Finding): string[] {
  return [
    `${remark ? 'Remark:' : '-'} ${problem}`,
    ...remedies.map((remedy, index) => `${index > 0 ? ' or' : '   '} plynomer ${remedy}`),
  ];
}
