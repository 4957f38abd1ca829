import { type ReactNode, useRef, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import type { DiaryReading } from '../../../input/measurements/readDiary.ts';
import { BLANK_ROW, type DiaryRow } from '../../../input/measurements/diaries.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { COLUMNS, LAST_HEADING, RowFields } from './RowFields.tsx';

interface Props {
  kind: keyof typeof COLUMNS;
  rows: DiaryRow[];
  reading: DiaryReading;
  onChange: (rows: DiaryRow[]) => void;
}

const SHOWN_AT_FIRST = 14;

export function Rows({ kind, rows, reading, onChange }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const addButton = useRef<HTMLButtonElement>(null);
  const [hidden, setHidden] = useState(Math.max(0, rows.length - SHOWN_AT_FIRST));
  const [pinned, setPinned] = useState<DiaryRow['line'][]>([]);
  // What must be corrected, or was assumed, is never out of sight, and stays in sight while it is being corrected.
  const asked = reading.faulty ?? reading.odd?.stretches[0]!.index;
  const ofNote = (index: number): boolean => index === asked || reading.rows[index]?.remark !== undefined;
  const keyOf = (index: number): number => rows[index]!.line ?? -index;
  const shown = (index: number): boolean =>
    index >= Math.min(hidden, rows.length - 1) || ofNote(index) || ofNote(index + 1) || pinned.includes(keyOf(index));
  const unseen = rows.filter((_, index) => !shown(index)).length;

  function change(index: number, fields: Partial<DiaryRow>): void {
    if (!pinned.includes(keyOf(index))) setPinned([...pinned, keyOf(index)]);
    // A confirmation is of one figure, and of the step from it to the next reading.
    const unconfirmed = rows.map((it, at) => (at === index || at === index + 1 ? { ...it, confirmed: undefined } : it));
    onChange(unconfirmed.map((it, at) => (at === index ? { ...it, ...fields } : it)));
  }

  return (
    <div className="space-y-2">
      {unseen > 0 && (
        <button type="button" className="link min-h-8 text-sm" onClick={() => setHidden(0)}>
          {t.earlier(unseen)}
        </button>
      )}
      <p aria-hidden className={`${COLUMNS[kind]} font-medium`}>
        {(kind === 'readings' ? [t.date, t.value] : [t.from, t.to, t.used]).map((heading) => (
          <span key={heading} className={LAST_HEADING[kind]}>
            <span className="text-sm">{heading}</span>
          </span>
        ))}
      </p>
      {rows.map(
        (row, index) =>
          shown(index) && (
            <RowFields
              key={index}
              kind={kind}
              name={t.row[kind](index + 1)}
              row={row}
              reading={reading.rows[index]!}
              onChange={(fields) => change(index, fields)}
              onRemove={() => {
                onChange(rows.filter((_, at) => at !== index));
                addButton.current?.focus();
              }}
            />
          ),
      )}
      <button ref={addButton} type="button" className="button" onClick={() => onChange([...rows, BLANK_ROW])}>
        {t.add[kind]}
      </button>
    </div>
  );
}
