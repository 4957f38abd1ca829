import { type ReactNode, useState } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { useStore } from '../../../state/saved/store.ts';
import { hasText, TableInput } from '../../../ui/files/TableInput.tsx';
import { Note } from '../../../ui/Note.tsx';
import { ListEditor } from '../editor/ListEditor.tsx';
import { importProblems } from '../messages/importFindings.ts';
import { importMessages } from '../messages/importing.ts';
import { useBringIntoSight } from '../useBringIntoSight.ts';
import { DocumentReview } from './DocumentReview.tsx';
import { useImport } from './useImport.ts';

const INPUT_NAME = 'price-list';

const focus = (element: HTMLElement | null): void => element?.focus();

/** Folded until it is wanted. Its file input stays in the page, and choosing a file opens the fold. */
export function ImportCard(): ReactNode {
  const t = useMessages(importMessages);
  const problems = useMessages(importProblems);
  const format = useFormat();
  const { data: lists, trouble } = useStore(importedLists);
  const { pending, saved, round, start, change, save } = useImport();
  const ending = { onSave: save, onCancel: () => change(undefined) };
  const linked = useParameters('open').open === 'import';
  const summary = useBringIntoSight(linked);
  const [open, setOpen] = useState(linked || Boolean(pending) || hasText(INPUT_NAME));
  return (
    <details
      data-import
      className="fold card print:hidden"
      open={open}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      onChange={() => setOpen(true)}
    >
      <summary ref={summary} className="scroll-mt-2">
        <h2 className="min-w-0 text-base font-medium tracking-normal">{t.title}</h2>
      </summary>
      <div className="space-y-3 pt-2 pb-3">
        <TableInput
          name={INPUT_NAME}
          label={t.paste}
          hint={t.pasteHint}
          placeholder={t.example}
          alsoAccept={['.pdf', '.json']}
          onRows={start}
          replyTo={(problem) => (saved ? undefined : { text: word(problems, problem) })}
        />
        {saved && !trouble && lists.some(({ offer }) => offer === saved.offer) && (
          <div ref={focus} tabIndex={-1} className="outline-none">
            <Note role="status">
              {t.saved(format.text(saved.name))} <ViewLink view="compare">{t.compare}</ViewLink>
            </Note>
          </div>
        )}
        {pending && (
          <div key={round} className="space-y-3 border-t border-line pt-4">
            <h3 ref={round > 0 ? focus : undefined} tabIndex={-1} className="text-lg outline-none">
              {t.review}
            </h3>
            {'list' in pending ? (
              <ListEditor
                base={pending.list}
                edits={pending.edits}
                onEdit={(edits) => change({ ...pending, edits })}
                {...ending}
              />
            ) : (
              <DocumentReview pending={pending} onChange={change} {...ending} />
            )}
          </div>
        )}
      </div>
    </details>
  );
}
