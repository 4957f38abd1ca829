import { addMonths, type Month, yearOf } from '../../../engine/basics/calendar.ts';
import type { Gap } from '../../../engine/large/contract.ts';
import type { Format } from '../../../i18n/format.ts';
import { largeFields } from '../messages/labels.ts';
import { statementMessages } from '../messages/statement.ts';

/** One text for each series and point, with its months as runs. The gaps come in the order of their months. */
export function gapTexts(gaps: readonly Gap[], format: Format): string[] {
  const runs = new Map<string, [first: Month, last: Month][]>();
  const yearly = largeFields[format.language].euInflation.label;
  for (const { series, month, point } of gaps) {
    const label =
      series === 'tax' ? statementMessages[format.language].tax : largeFields[format.language][series].label;
    const title = point === undefined ? label : `${label} · ${point}`;
    const known = runs.get(title) ?? [];
    const open = known.at(-1);
    if (open && addMonths(open[1], 1) === month) open[1] = month;
    else known.push([month, month]);
    runs.set(title, known);
  }
  return [...runs].map(([title, months]) => {
    const name = (month: Month): string => (title === yearly ? String(yearOf(month)) : format.month(month));
    return `${title}: ${months.map((run) => [...new Set(run)].map(name).join(' – ')).join(', ')}`;
  });
}
