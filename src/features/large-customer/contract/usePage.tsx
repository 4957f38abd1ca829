import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { SelectField } from '../../../ui/form/fields.tsx';

/** Shows a long series one year or one month at a time: the dates of that page, and the list that turns it. */
export function usePage(dates: readonly string[], by: 'year' | 'month'): [shown: string[], select: ReactNode] {
  const t = useMessages(terms);
  const format = useFormat();
  const [chosen, setChosen] = useState('');
  const pages = [...new Set(dates.map((date) => date.slice(0, by === 'year' ? 4 : 7)))].sort();
  const page = pages.includes(chosen) ? chosen : (pages[0] ?? '');
  const options = pages.map((value) => ({ value, label: by === 'year' ? value : format.month(value) }));
  return [
    dates.filter((date) => date.startsWith(page)),
    <SelectField key={by} label={t[by]} value={page} options={options} onChange={setChosen} />,
  ];
}

/** With the dates outside the period that hold a text, so that a refused one can always be reached. */
export function withEntered(dates: readonly string[], texts: Record<string, string> = {}): string[] {
  return [...new Set([...dates, ...Object.keys(texts)])].sort();
}
