import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { word } from '../../i18n/wording.ts';
import { fileMessages, fileProblemMessages } from '../../i18n/messages/files.ts';
import type { Row } from '../../input/files/table.ts';
import { useDraft } from '../drafts.ts';
import { FieldFrame } from '../form/fields.tsx';
import { FileButton } from './FileButton.tsx';
import { Note } from '../Note.tsx';
import { useTableReader } from '../useTableReader.ts';

export interface Origin {
  /** Absent for pasted text. */
  fileName?: string;
  /** The whole text, when it looks like JSON. */
  json?: string;
}

interface Props {
  /** Tells this box from the app's others, so that each keeps its own text. */
  name: string;
  label: string;
  hint?: ReactNode;
  placeholder?: string;
  /** File name endings to offer besides those of text and workbooks, such as `.pdf`. */
  alsoAccept?: readonly string[];
  onRows: (rows: Row[], origin: Origin) => void;
}

/** Takes a table that is typed, pasted, opened or dropped. The text stays in the box, to be corrected. */
export function TableInput({ name, label, hint, placeholder, alsoAccept = [], onRows }: Props): ReactNode {
  const t = useMessages(fileMessages);
  const problems = useMessages(fileProblemMessages);
  const [text, setText] = useDraft(`table:${name}`, '');
  const [fileName, setFileName] = useState<string>();
  const { done, problem, read, stop } = useTableReader();

  async function take(source: string | File | undefined): Promise<void> {
    if (source === undefined) return;
    const opened = typeof source === 'string' ? undefined : source.name;
    setFileName(opened);
    const table = await read(source);
    if (table) onRows(table.rows, { fileName: opened, json: table.json });
  }

  return (
    <div className="space-y-3 print:hidden">
      <FieldFrame label={label} hint={hint}>
        {(control) => (
          <textarea
            {...control}
            value={text}
            placeholder={placeholder}
            onChange={(event) => setText(event.target.value)}
            onDrop={(event) => {
              if (event.dataTransfer.files.length > 0) event.preventDefault();
              void take(event.dataTransfer.files[0]);
            }}
            rows={5}
            wrap="off"
            spellCheck={false}
            className="control block py-2 tabular-nums"
          />
        )}
      </FieldFrame>
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button button-primary" onClick={() => take(text)}>
          {t.read}
        </button>
        <FileButton label={t.open} accept={['.csv', '.tsv', '.txt', '.xlsx', ...alsoAccept].join()} onFile={take} />
      </div>
      {done !== undefined && (
        <div className="flex items-center gap-3 text-sm">
          <span role="status">{t.reading}</span>
          <progress aria-label={t.reading} value={done || undefined} className="min-w-0 flex-1 accent-accent" />
          <button type="button" className="button" onClick={stop}>
            {t.stop}
          </button>
        </div>
      )}
      {problem && (
        <Note tone="warning" role="alert">
          {fileName && <strong>{fileName}: </strong>}
          {word(problems, problem)}
        </Note>
      )}
    </div>
  );
}
