import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { fileMessages, fileProblemMessages } from '../../i18n/messages/files.ts';
import { word } from '../../i18n/wording.ts';
import type { FileProblem, Row } from '../../input/files/table.ts';
import { inWorker } from '../../input/worker/inWorker.ts';
import { readDraft, useDraft } from '../drafts.ts';
import { FieldFrame } from '../form/fields.tsx';
import { Note } from '../Note.tsx';
import { Question } from '../Question.tsx';
import { FileButton } from './FileButton.tsx';
import { ReadingProgress } from './ReadingProgress.tsx';
import { type Job, useJob, type Work } from './useJob.ts';

export interface Origin {
  /** Absent for pasted text. */
  fileName?: string;
  /** The whole text, when it looks like JSON. */
  json?: string;
  /** The name of a workbook's only filled sheet. */
  onlySheet?: string;
}

/** What the visitor is told about a table: that it was taken, why it was not, or what has to be known first. */
export interface Reply<Outcome> {
  text: ReactNode;
  taken?: boolean;
  answers?: { label: string; work: Work<Outcome | undefined> }[];
}

interface Props<Outcome> {
  /** Tells this box from the app's others, so that each keeps its own text. Its file input's `data-opens`. */
  name: string;
  label: string;
  hint?: ReactNode;
  placeholder?: string;
  /** File name endings to offer besides those of text and workbooks, such as `.pdf`. */
  alsoAccept?: readonly string[];
  /** Makes sense of the rows. An outcome is worded anew by `replyTo` when the language changes. */
  onRows: (rows: Row[], job: Job & Origin) => ReturnType<Work<Outcome | undefined>>;
  replyTo: (outcome: Outcome) => Reply<Outcome> | undefined;
}

interface Result<Outcome> {
  problem?: FileProblem;
  fileName?: string;
  outcome?: Outcome;
}

const draftOf = (name: string): string => `table:${name}`;

/** Whether something was typed into the box of this name before. */
export const hasText = (name: string): boolean => Boolean(readDraft(draftOf(name)));

/**
 * The one table picker. It takes a table that is typed, pasted, opened or dropped, and shows the progress and the reply.
 * The text stays in the box, to be corrected.
 */
export function TableInput<Outcome>({
  name,
  label,
  hint,
  placeholder,
  alsoAccept = [],
  onRows,
  replyTo,
}: Props<Outcome>): ReactNode {
  const t = useMessages(fileMessages);
  const problems = useMessages(fileProblemMessages);
  const [text, setText] = useDraft(draftOf(name), '');
  const { done, result, failure, start, stop } = useJob<Result<Outcome>>();
  const problem = failure ?? result?.problem;
  const reply = result?.outcome && replyTo(result.outcome);

  function take(source: string | File | undefined): void {
    if (source === undefined) return;
    const fileName = typeof source === 'string' ? undefined : source.name;
    void start(async (job) => {
      const reading = await inWorker('table', source, job);
      if (reading.problem) return { problem: reading.problem, fileName };
      job.onProgress(0);
      const { rows, ...about } = reading.value;
      return { outcome: await onRows(rows, { ...job, ...about, fileName }) };
    });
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
              take(event.dataTransfer.files[0]);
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
        <FileButton
          label={t.open}
          accept={['.csv', '.tsv', '.txt', '.xlsx', '.xlsm', '.xls', '.ods', ...alsoAccept].join()}
          opens={name}
          onFile={take}
        />
      </div>
      {done !== undefined && <ReadingProgress done={done} onStop={stop} />}
      {problem && (
        <Note tone="warning" role="alert">
          {result?.fileName && <strong>{result.fileName}: </strong>}
          {word(problems, problem)}
        </Note>
      )}
      {reply?.taken && <Note role="status">{reply.text}</Note>}
      {reply && !reply.taken && (
        <Question
          text={reply.text}
          answers={reply.answers?.map(({ label, work }) => ({
            label,
            give: () => start(async (job) => ({ outcome: await work(job) })),
          }))}
        />
      )}
    </div>
  );
}
