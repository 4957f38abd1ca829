import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { ViewLink } from '../../../state/controls/ViewLink.tsx';
import { importedLists } from '../../../state/saved/importedLists.ts';
import { useStore } from '../../../state/saved/store.ts';
import { TableInput } from '../../../ui/files/TableInput.tsx';
import { Note } from '../../../ui/Note.tsx';
import { ListEditor } from '../editor/ListEditor.tsx';
import { importProblems } from '../messages/importFindings.ts';
import { importMessages } from '../messages/importing.ts';
import { DocumentReview } from './DocumentReview.tsx';
import { useImport } from './useImport.ts';

const focus = (element: HTMLElement | null): void => element?.focus();

export function ImportCard(): ReactNode {
  const t = useMessages(importMessages);
  const problems = useMessages(importProblems);
  const format = useFormat();
  const { data: lists, trouble } = useStore(importedLists);
  const { pending, saved, round, start, change, save } = useImport();
  const ending = { onSave: save, onCancel: () => change(undefined) };
  return (
    <section data-import className="card space-y-3 print:hidden">
      <h2>{t.title}</h2>
      <TableInput
        name="price-list"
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
    </section>
  );
}
