/** What a document's tables do not say: whose list it is, who may buy it, and on what terms. */
import { formatNeeded } from '../../catalogue/faults.ts';
import type { CustomerKind, ListRules, PriceList, Schedule } from '../../engine/basics/catalogue.ts';
import { en } from '../../i18n/format.ts';

export type Audience = Pick<Schedule, 'onlyProtected' | 'excludesProtected'>;

/** What the owner says. It wins over the file, as the file does over the offer's earlier lists. */
export interface Terms extends Partial<Pick<PriceList, 'name' | 'supplier' | 'kind' | 'regulated'>> {
  audience?: Audience;
  source: Partial<PriceList['source']>;
  /** 0 is no minimum term. */
  months?: number;
  /** `null` drops the rule. */
  clauses: Partial<Record<keyof ListRules, string | null>>;
}

const saysAudience = ({ onlyProtected, excludesProtected }: Audience): boolean =>
  (onlyProtected ?? excludesProtected) !== undefined;

/** As last said for this customer, in lists that come oldest first. An aided offer is so for any customer. */
export function audienceOf(lists: readonly PriceList[], customer: CustomerKind): Audience {
  const said = lists.flatMap(({ schedules }) => schedules.filter(saysAudience));
  const theirs = said.findLast((schedule) => schedule.customer === customer);
  if (theirs) return { onlyProtected: theirs.onlyProtected, excludesProtected: theirs.excludesProtected };
  return said.at(-1)?.onlyProtected ? { onlyProtected: true } : {};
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

/** `earlier` are the offer's lists up to this one's day, oldest first. */
export function withTerms(list: PriceList, earlier: readonly PriceList[], terms: Terms): PriceList {
  const previous = earlier.findLast(({ kind }) => kind !== 'estimate');
  const sayings = [...earlier, list, terms];
  const supplier = sayings.findLast((it) => it.supplier)?.supplier;
  const regulated = sayings.findLast((it) => it.regulated !== undefined)?.regulated;
  const schedules = list.schedules.map(({ onlyProtected, excludesProtected, ...schedule }): Schedule => {
    const own = { onlyProtected, excludesProtected };
    return { ...schedule, ...(terms.audience ?? (saysAudience(own) ? own : audienceOf(earlier, schedule.customer))) };
  });
  // A name with a year in it was a document's title, and would misdate the new list.
  const lasting = previous && !/\b20\d\d\b/.test(en.text(previous.name)) ? previous.name : undefined;
  const completed: PriceList = {
    ...list,
    kind: terms.kind ?? previous?.kind ?? list.kind,
    name: terms.name ?? lasting ?? (list.supplier ? list.name : (supplier ?? list.name)),
    supplier,
    // Aid is given on regulated prices only.
    regulated: regulated ?? (schedules.some(({ onlyProtected }) => onlyProtected) || undefined),
    source: { ...list.source, ...terms.source },
    rules: rulesOf(list, previous, terms),
    schedules,
  };
  const needed = formatNeeded(completed);
  return { ...completed, format: needed > list.format ? needed : list.format };
}
