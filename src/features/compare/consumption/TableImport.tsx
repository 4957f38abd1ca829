import { type ReactNode, useRef, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { measurementMessages, ownConsumptionMessages } from '../messages/ownConsumption.ts';
import type { Row } from '../../../input/files/table.ts';
import { fillInWorker } from '../../../input/measurements/table/inWorker.ts';
import type { Sheets } from '../../../input/measurements/sheets.ts';
import { Note } from '../../../ui/Note.tsx';
import { TableInput } from '../../../ui/files/TableInput.tsx';

interface Props {
  sheets: Sheets;
  onRead: (sheets: Sheets, message: string) => void;
}

/** A problem, or a question with its answers. */
interface Obstacle {
  text: string;
  answers?: { label: string; rows: readonly Row[]; column?: number }[];
}

export default function TableImport({ sheets, onRead }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const files = useMessages(fileMessages);
  const wording = useMessages(measurementMessages);
  const [state, setState] = useState<Obstacle | 'busy'>();
  const latest = useRef<readonly Row[]>(undefined);

  async function read(rows: readonly Row[], column?: number): Promise<void> {
    latest.current = rows;
    const tabs = [...new Set(rows.map(({ sheet = '' }) => sheet))];
    if (tabs.length > 1) {
      const answers = tabs.map((label) => ({ label, rows: rows.filter(({ sheet }) => sheet === label) }));
      return setState({ text: t.chooseSheet, answers });
    }
    setState('busy');
    const filling = await fillInWorker(rows, sheets, column);
    if (latest.current !== rows) return;
    if ('problem' in filling) return setState({ text: word(wording, filling.problem) });
    if ('choose' in filling) {
      const answers = filling.choose.map(({ index, heading, sample }) => ({
        label: `${heading || t.column(index + 1)}: ${sample}…`,
        rows,
        column: index,
      }));
      return setState({ text: t.chooseColumn, answers });
    }
    setState(undefined);
    onRead(filling.sheets, [t.loaded, ...filling.remarks.map((remark) => word(wording, remark))].join(' '));
  }

  return (
    <>
      <TableInput name="consumption" label={t.paste} onRows={(rows) => void read(rows)} />
      {state === 'busy' && <progress aria-label={files.reading} className="w-full accent-accent" />}
      {typeof state === 'object' && (
        <Note tone="warning" role="alert">
          <p>{state.text}</p>
          {state.answers?.map(({ label, rows, column }, index) => (
            <button
              key={index}
              type="button"
              className="button mt-2 mr-2 wrap-anywhere"
              onClick={() => void read(rows, column)}
            >
              {label}
            </button>
          ))}
        </Note>
      )}
    </>
  );
}
