/** What a document's tables do not say: whose list it is, who may buy it, and on what terms. */
import { formatNeeded } from '../../catalogue/faults.ts';
import { yearOf } from '../../engine/basics/calendar.ts';
import type { ListRules, PriceList, Schedule } from '../../engine/basics/catalogue.ts';
import { scheduleFor } from '../../engine/consumption/bands.ts';
import { audiencesOf } from '../../engine/prices/audience.ts';
import { en } from '../../i18n/format.ts';
import { sumOfRates } from '../../input/priceList/doubts.ts';

export type Restriction = Pick<Schedule, 'onlyProtected' | 'excludesProtected'>;

/** What the owner says. It wins over the file, as the file does over the offer's earlier lists. */
export interface Terms extends Partial<Pick<PriceList, 'name' | 'supplier' | 'kind' | 'regulated'>> {
  restriction?: Restriction;
  source: Partial<PriceList['source']>;
  /** 0 is no minimum term. */
  months?: number;
  /** `null` drops the rule. */
  clauses: Partial<Record<keyof ListRules, string | null>>;
}

export const saysRestriction = ({ onlyProtected, excludesProtected }: Restriction): boolean =>
  (onlyProtected ?? excludesProtected) !== undefined;

/** Our own bound. Aid takes about a quarter off the price, and a correction far less. */
const CLEARLY_DEARER = '1.1';

function isClearlyDearer(one: Schedule, other: Schedule): boolean {
  const band = Math.min(one.bands.length, other.bands.length) - 1;
  const rateOf = ({ tables, bands }: Schedule) => sumOfRates(tables, bands[band]!.tariff, 'energy');
  return rateOf(one).gt(rateOf(other).times(CLEARLY_DEARER));
}

/**
 * Who may buy at a schedule that does not say, going by the offer's other lists, the nearest last. An offer that has
 * had only aided prices goes on so, unless this is plainly the same year's price without aid.
 */
export function restrictionAfter(others: readonly PriceList[], list: PriceList, schedule: Schedule): Restriction {
  const all = others.flatMap((other) => other.schedules.map((it) => ({ ...it, of: other })));
  const theirs = all.filter(({ customer }) => customer === schedule.customer);
  const known = theirs.length > 0 ? theirs : all;
  const nearest = known.at(-1);
  if (!nearest || !known.every(({ onlyProtected }) => onlyProtected)) {
    const unaided = theirs.findLast((it) => !it.onlyProtected && saysRestriction(it));
    return unaided?.excludesProtected ? { excludesProtected: true } : {};
  }
  const ofOneYear = nearest.of.kind !== 'estimate' && yearOf(nearest.of.validFrom) === yearOf(list.validFrom);
  return { onlyProtected: !(ofOneYear && isClearlyDearer(schedule, nearest)) };
}

/** A rule that changes the price is never carried over: only the new document can say that it still holds. */
function rulesOf(list: PriceList, previous: PriceList | undefined, { months, clauses }: Terms): ListRules | undefined {
  const kept = previous?.archive ? {} : { ...previous?.rules, reprice: undefined };
  const rules: Record<string, object | undefined> = { ...kept, ...list.rules };
  if (months !== undefined) rules.minimumTerm = months > 0 ? { months } : undefined;
  for (const [rule, clause] of Object.entries(clauses)) {
    rules[rule] = clause === null ? undefined : { ...rules[rule], clause };
  }
  return Object.values(rules).some(Boolean) ? rules : undefined;
}

/** The last list for the same kind of customer. An aided price belongs to the contract without aid, so that serves too. */
function predecessorOf(list: PriceList, others: readonly PriceList[]): PriceList | undefined {
  const real = others.filter(({ kind }) => kind !== 'estimate');
  const lastFor = (audiences: readonly string[]): PriceList | undefined =>
    real.findLast((it) => audiencesOf(it).some((audience) => audiences.includes(audience)));
  return lastFor(audiencesOf(list)) ?? lastFor(list.schedules.map(({ customer }) => customer));
}

/** An offer is regulated as its lists for the same customers were or, if it had none, as its others are. */
function regulatedAfter(list: PriceList, others: readonly PriceList[]): boolean | undefined {
  const theirs = others.filter((it) =>
    list.schedules.some(({ customer }) => scheduleFor(it, customer).customer === customer),
  );
  return (theirs.length > 0 ? theirs : others).findLast((it) => it.regulated !== undefined)?.regulated;
}

/** `others` are the offer's lists, with the one that this follows last. */
export function withTerms(list: PriceList, others: readonly PriceList[], terms: Terms): PriceList {
  const schedules = list.schedules.map(({ onlyProtected, excludesProtected, ...schedule }): Schedule => {
    const own = { onlyProtected, excludesProtected };
    return {
      ...schedule,
      ...(terms.restriction ?? (saysRestriction(own) ? own : restrictionAfter(others, list, schedule))),
    };
  });
  const previous = predecessorOf({ ...list, schedules }, others);
  const supplier = [...others, list, terms].findLast((it) => it.supplier)?.supplier;
  // Aid is given on regulated prices only.
  const aided = schedules.some(({ onlyProtected }) => onlyProtected) || undefined;
  // A name with a year in it was a document's title, and would misdate the new list.
  const lasting = previous && !/\b20\d\d\b/.test(en.text(previous.name)) ? previous.name : undefined;
  const completed: PriceList = {
    ...list,
    kind: terms.kind ?? (previous ?? others.findLast(({ kind }) => kind === 'last-resort'))?.kind ?? list.kind,
    name: terms.name ?? lasting ?? (list.supplier ? list.name : (supplier ?? list.name)),
    supplier,
    regulated: terms.regulated ?? list.regulated ?? aided ?? regulatedAfter(list, others),
    source: { ...list.source, ...terms.source },
    rules: rulesOf(list, previous, terms),
    schedules,
  };
  const needed = formatNeeded(completed);
  return { ...completed, format: needed > list.format ? needed : list.format };
}
