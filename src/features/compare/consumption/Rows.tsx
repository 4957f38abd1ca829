import { type ReactNode, useRef, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import type { SheetReading } from '../../../input/measurements/readSheets.ts';
import { BLANK_ROW, type ReadingRow } from '../../../input/measurements/sheets.ts';
import { ReadingFields } from './RowFields.tsx';

interface Props {
  rows: ReadingRow[];
  reading: SheetReading;
  onChange: (rows: ReadingRow[]) => void;
}

const SHOWN_AT_FIRST = 14;

export function Readings({ rows, reading, onChange }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const addButton = useRef<HTMLButtonElement>(null);
  const [hidden, setHidden] = useState(Math.max(0, rows.length - SHOWN_AT_FIRST));
  // What must be corrected, or was assumed, is never out of sight.
  const firstOfNote = reading.rows.findIndex(
    (row, index) => row.remark ?? (index === reading.faulty || index === rows.length - 1),
  );
  if (hidden > Math.max(0, firstOfNote)) setHidden(Math.max(0, firstOfNote - 1));
  return (
    <div className="space-y-2">
      {hidden > 0 && (
        <button type="button" className="link min-h-8 text-sm" onClick={() => setHidden(0)}>
          {t.earlier(hidden)}
        </button>
      )}
      <p aria-hidden className="grid grid-cols-[1fr_1fr_2rem] gap-x-1.5 text-sm font-medium">
        <span>{t.date}</span>
        <span>{t.value}</span>
      </p>
      {rows.map(
        (row, index) =>
          index >= hidden && (
            <ReadingFields
              key={index}
              name={t.reading(index + 1)}
              row={row}
              reading={reading.rows[index]!}
              onChange={(change) => onChange(rows.map((it, at) => (at === index ? { ...it, ...change } : it)))}
              onRemove={() => {
                onChange(rows.filter((_, at) => at !== index));
                addButton.current?.focus();
              }}
            />
          ),
      )}
      <button ref={addButton} type="button" className="button" onClick={() => onChange([...rows, BLANK_ROW])}>
        {t.add}
      </button>
    </div>
  );
}
