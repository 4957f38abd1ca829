/** The list that a document and the answers so far make. The screen and the command both show this. */
import { formatNeeded } from '../../../catalogue/faults.ts';
import { type Day, isDay } from '../../../engine/basics/calendar.ts';
import type { Catalogue, PriceList } from '../../../engine/basics/catalogue.ts';
import { type Assembly, assemble } from '../../../input/priceList/assemble/assemble.ts';
import { MAX_NAME_LENGTH } from '../../../input/priceList/draft.ts';
import { onlyOne } from '../../../input/priceList/found.ts';
import type { PendingDocument } from './pending.ts';
import { cite, sourceOf } from './references.ts';

type Document = Omit<PendingDocument, 'edits'> & { validFrom?: string };

interface Context {
  catalogue: Catalogue;
  /** Stands in for the list's first day until that is known. */
  today: Day;
  /** For pasted text with no title. */
  defaultName: string;
}

export function propose(
  { findings, fileName, answers, validFrom = onlyOne(findings.days) ?? '' }: Document,
  { catalogue, today, defaultName }: Context,
): { assembly: Assembly; base: PriceList } {
  const assembly = assemble(findings, answers, { catalogue, day: isDay(validFrom) ? validFrom : today, cite });
  const { schedules, rules } = assembly;
  const base: PriceList = {
    format: 1,
    offer: '',
    kind: findings.lastResort ? 'last-resort' : 'regular',
    name: (findings.title || fileName?.replace(/\.\w+$/, '').trim() || defaultName).slice(0, MAX_NAME_LENGTH),
    validFrom,
    source: sourceOf(findings.title ?? findings.subject, fileName !== undefined),
    // Aid is given on regulated prices only.
    ...(schedules.some(({ onlyProtected }) => onlyProtected) && { regulated: true }),
    rules,
    schedules,
  };
  return { assembly, base: { ...base, format: formatNeeded(base) } };
}
