/** The table that `importTable` reads: every row that the contract needs, with what is already entered. */
import { addDays, addMonths, type Month, monthOf, monthParts, type Period, yearOf } from '../../engine/basics/calendar.ts';
import { INDEX_SERIES } from '../../engine/large/contract.ts';
import type { Language } from '../../i18n/format.ts';
import { largeFields } from '../../features/large-customer/messages/labels.ts';
import { largeMessages } from '../../features/large-customer/messages/screen.ts';
import { terms } from '../../i18n/messages/terms.ts';
import type { ContractDraft, Texts } from './draft.ts';
import { POINT_FIELDS } from './fieldRules.ts';
import type { TableKind } from './importTable.ts';

export const monthsOf = (period: Period): Month[] => monthParts(period).map(({ month }) => month);

export function daysOf({ from, to }: Period): string[] {
  const days = [];
  for (let day = from; day <= to; day = addDays(day, 1)) days.push(day);
  return days;
}

/** Oil is needed from nine months before the first, and the first indexation looks back to November. */
export function indexMonths({ from, to }: Period): Month[] {
  const [first] = [addMonths(monthOf(from), -9), `${yearOf(from) - 1}-11`].sort();
  return monthsOf({ from: `${first}-01`, to }).slice(0, -1);
}

export function templateRows(
  kind: TableKind,
  draft: ContractDraft,
  term: Period | undefined,
  language: Language,
): string[][] {
  const labels = largeFields[language];
  if (kind === 'points') {
    const names = Object.keys(POINT_FIELDS) as (keyof typeof POINT_FIELDS)[];
    const rows = draft.points.map(({ texts }) => names.map((name) => texts[name] ?? POINT_FIELDS[name].fallback ?? ''));
    return [names.map((name) => labels[name].label), ...rows];
  }
  const columns = new Map<string, Texts>();
  if (kind === 'indices') for (const name of INDEX_SERIES) columns.set(labels[name].label, draft.indices[name] ?? {});
  else
    for (const {
      texts: { name = '' },
      [kind]: values,
    } of draft.points)
      columns.set(name, { ...columns.get(name), ...values });
  if (kind === 'dailyM3') columns.set(labels.entryDays.label, draft.entryDays);
  const dates = term ? { kwh: monthsOf, indices: indexMonths, dailyM3: daysOf }[kind](term) : [];
  const first = kind === 'dailyM3' ? largeMessages[language].day : terms[language].month;
  return [
    [first, ...columns.keys()],
    ...dates.map((date) => [date, ...[...columns.values()].map((values) => values[date] ?? '')]),
  ];
}
