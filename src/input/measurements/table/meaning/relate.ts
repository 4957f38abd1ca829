/** Applies what arithmetic finds, and groups the series that tell of the same gas. */
import { groupBy, pairsAmong } from '../lists.ts';
import type { Group, Series } from '../series/series.ts';
import { GAS } from '../words.ts';
import { viewsOf } from './arithmetic.ts';
import { type Compared, RELATIONS } from './relations.ts';
import { subjectByFigures, subjectsBySums } from './subjects.ts';

/** More series than this are not compared with each other, and so are left to the visitor. */
const MOST_COMPARED = 30;

function withSubjects(all: readonly Compared[]): Compared[] {
  if (all.length === 1) return [...all];
  const bySums = subjectsBySums(all.length > MOST_COMPARED ? [] : all);
  return all.map((it) => ({ ...it, subject: bySums.get(it) ?? subjectByFigures(it) ?? it.subject }));
}

const isMeasured = ({ subject }: Series): boolean => !['money', 'other-quantity', 'foreign-unit'].includes(subject);

function mayBeSameGas(pair: readonly Series[]): boolean {
  const twoUtilities = pair.some(({ words }) => GAS.test(words)) && pair.some((it) => it.subject === 'other-utility');
  return !twoUtilities && pair.every((it) => isMeasured(it) && !it.echo);
}

export function relate(found: readonly Series[]): Group[] {
  const all = withSubjects(found.map((series) => ({ ...series, views: viewsOf(series) })));
  let groupOf = all.map((_, at) => at);
  const pairs = all.length > MOST_COMPARED ? [] : pairsAmong([...all.keys()]);
  for (const relation of RELATIONS) {
    for (const [a, b] of pairs) {
      const [first, second] = [all[a]!, all[b]!];
      const facts = mayBeSameGas([first, second]) && relation(first, second);
      if (!facts) continue;
      all[a] = { ...first, ...facts[0] };
      all[b] = { ...second, ...facts[1] };
      groupOf = groupOf.map((group) => (group === groupOf[b] ? groupOf[a]! : group));
    }
  }
  return [...groupBy(all, (series) => groupOf[all.indexOf(series)]).values()];
}
