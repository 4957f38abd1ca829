import type { ReactNode } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { hasRange, isRanged } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Note } from '../../../ui/Note.tsx';
import { priceListMessages } from '../messages/screen.ts';

/** Which parts of an estimate are printed rates, which are ours, and why. What both schedules share is said once. */
export function EstimateNote({ list }: { list: PriceList }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms).component;
  const format = useFormat();
  if (list.kind !== 'estimate' && !hasRange(list)) return null;

  const tables = list.schedules.flatMap((schedule) => schedule.tables);
  const ours = tables.filter(({ estimated, rates }) => estimated ?? Object.values(rates).some(isRanged));
  // An estimate that marks no table as ours does not say that any is printed.
  const printed = ours.length > 0 ? tables.filter((table) => !ours.includes(table)) : [];
  const parts = [
    [t.printed, [...new Set(printed.map(({ component }) => names[component].toLowerCase()))].join(', ')],
    ...ours.map(({ component, estimated = '' }) => [t.ours(names[component]), format.text(estimated)]),
  ].filter(([, text]) => text);
  const remarks = [
    list.kind === 'estimate' && t.estimate,
    list.schedules.every(({ onlyProtected }) => onlyProtected) && t.onlyProtected,
    hasRange(list) && t.ranges,
  ];
  return (
    <Note>
      <p>{remarks.filter(Boolean).join(' ')}</p>
      {[...new Map(parts.map((part) => [part.join(), part]))].map(([key, [title, text]]) => (
        <p key={key} className="mt-1">
          <strong>{title}:</strong> {text}
        </p>
      ))}
    </Note>
  );
}
