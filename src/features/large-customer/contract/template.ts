/** The table that `importTable` reads: every row that the contract needs, with what is already entered. */
import type { Period } from '../../../engine/basics/calendar.ts';
import { INDEX_SERIES } from '../../../engine/large/contract.ts';
import { type Language, sk } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { ContractDraft, Texts } from '../../../input/large/draft.ts';
import { POINT_FIELDS, SERIES_FIELDS, type SeriesName } from '../../../input/large/fieldRules.ts';
import type { TableKind } from '../../../input/large/importTable.ts';
import type { Field } from '../../../input/large/fieldKinds.ts';
import { daysOf, indexMonths, monthsOf } from '../common/seriesDates.ts';
import { largeFields } from '../messages/labels.ts';
import { largeMessages } from '../messages/screen.ts';

/** A spreadsheet would turn a name such as 007 or 1/2 into a number or a date. The reader takes the apostrophe off. */
const asText = (name: string): string => name.replace(/^(?=\d[\d\s.,:/%eE+-]*$)/, "'");

/** With a decimal comma in either language, since a Slovak spreadsheet takes 2.6 for 2 June. */
function cellOf(text: string, field: Field): string {
  const value = field.read(text).value;
  if (field.kind === 'text') return asText(text);
  if (!value || !field.rule) return value ?? text;
  return sk.typed(value).replaceAll(' ', '');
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
    const rows = draft.points.map(({ texts }) =>
      names.map((name) => cellOf(texts[name] ?? POINT_FIELDS[name].fallback ?? '', POINT_FIELDS[name])),
    );
    return [names.map((name) => labels[name].label), ...rows];
  }
  const columns = new Map<string, { field: Field; values: Texts }>();
  const add = (title: string, series: SeriesName, values: Texts = {}): void =>
    void columns.set(title, { field: SERIES_FIELDS[series], values: { ...columns.get(title)?.values, ...values } });
  if (kind === 'indices') for (const name of INDEX_SERIES) add(labels[name].label, name, draft.indices[name]);
  else for (const point of draft.points) add(asText(point.texts.name ?? ''), kind, point[kind]);
  if (kind === 'dailyM3') add(labels.entryDays.label, 'entryDays', draft.entryDays);
  const dates = term ? { kwh: monthsOf, indices: indexMonths, dailyM3: daysOf }[kind](term) : [];
  const first = kind === 'dailyM3' ? largeMessages[language].day : terms[language].month;
  return [
    [first, ...columns.keys()],
    // A spreadsheet would save 2025-01 as "jan.25", so a month is written as its first day.
    ...dates.map((date) => [
      kind === 'dailyM3' ? date : `${date}-01`,
      ...[...columns.values()].map(({ field, values }) => (values[date] ? cellOf(values[date], field) : '')),
    ]),
  ];
}
