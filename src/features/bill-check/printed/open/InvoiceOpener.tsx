import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { fileMessages, fileProblemMessages } from '../../../../i18n/messages/files.ts';
import { word } from '../../../../i18n/wording.ts';
import { INVOICE_FILES } from '../../../../state/controls/invoiceFile.ts';
import { useParameters } from '../../../../state/form/LinkForm.tsx';
import { FileButton } from '../../../../ui/files/FileButton.tsx';
import { ReadingProgress } from '../../../../ui/files/ReadingProgress.tsx';
import { FieldFrame } from '../../../../ui/form/fields.tsx';
import { Question } from '../../../../ui/Question.tsx';
import { averageMessages } from '../../messages/average.ts';
import { openingMessages, readingProblems } from '../../messages/opening.ts';
import type { Copy } from '../useCopy.ts';
import { Report } from './Report.tsx';
import type { Reading, ReadingProblem } from './useReading.ts';

/** The pasted text names its owner, so it is no draft: it goes once it is read, or with the screen. */
export function InvoiceOpener({ reading, copy }: { reading: Reading; copy: Copy }): ReactNode {
  const { busy, problem, report, attached, open, stop } = reading;
  const { startOver } = useMessages(averageMessages);
  const t = useMessages(openingMessages);
  const { lines, billed } = useParameters('lines', 'billed');
  const hasEarlier = Boolean(lines ?? (copy.opened && billed));
  const files = useMessages(fileMessages);
  const problems = { ...useMessages(fileProblemMessages), ...useMessages(readingProblems) };
  const [text, setText] = useState('');
  const take = (source: string | File): void => void open(source).then((taken) => taken && setText(''));
  return (
    <div className="card space-y-3 py-3 sm:py-3 print:hidden">
      <div className="flex flex-wrap items-start gap-2">
        <FileButton opens="invoice" label={t.open} accept={INVOICE_FILES} onFile={take} />
        <div className="min-w-0 flex-[1_1_11.5rem]">
          <FieldFrame label={t.paste} hideLabel>
            {(control) => (
              <textarea
                {...control}
                value={text}
                placeholder={t.paste}
                onChange={(event) => setText(event.target.value)}
                onPaste={({ clipboardData }) => {
                  const pasted = clipboardData.getData('text') || clipboardData.files[0];
                  if (!text && pasted) take(pasted);
                }}
                onDrop={(event) => {
                  const [file] = event.dataTransfer.files;
                  if (!file) return;
                  event.preventDefault();
                  take(file);
                }}
                rows={text ? 5 : 1}
                wrap={text ? 'off' : 'soft'}
                spellCheck={false}
                autoComplete="off"
                className="control block resize-none py-2 placeholder:text-sm placeholder-shown:field-sizing-content"
              />
            )}
          </FieldFrame>
        </div>
      </div>
      {text && !busy && (
        <button type="button" className="button button-primary" onClick={() => take(text)}>
          {files.read}
        </button>
      )}
      {busy && <ReadingProgress onStop={stop} />}
      {problem && (
        <Question
          data-refusal={problem.code}
          text={
            <>
              {word<ReadingProblem>(problems, problem)} {hasEarlier && t.earlier}
            </>
          }
          answers={[hasEarlier && { label: startOver, give: () => copy.clear() }]}
        />
      )}
      {!busy && attached && (
        <div className="flex flex-wrap items-center gap-2">
          <p>{t.attached}</p>
          <button
            type="button"
            data-action="read-attachment"
            className="button button-primary"
            onClick={() => take(attached)}
          >
            {t.readAttached}
          </button>
        </div>
      )}
      {!busy && !problem && !lines && copy.opened?.kind === 'summary' && (
        <Question
          name="need-detail"
          data-document="summary"
          data-refusal="summary"
          text={t.kinds.summary}
          tone="info"
        />
      )}
      {problem && report && <Report text={report} />}
    </div>
  );
}
