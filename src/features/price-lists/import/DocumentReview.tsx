import { type ReactNode, useMemo } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { ListEditor } from '../editor/ListEditor.tsx';
import { importMessages } from '../messages/importing.ts';
import type { PendingDocument } from './pending.ts';
import { propose } from './proposal.ts';
import { Questions } from './Questions.tsx';

interface Props {
  pending: PendingDocument;
  onChange: (pending: PendingDocument) => void;
  onSave: (list: PriceList) => void;
  onCancel: () => void;
}

/** The questions about a document and, once they are answered, its preview. */
export function DocumentReview({ pending, onChange, onSave, onCancel }: Props): ReactNode {
  const { defaultName } = useMessages(importMessages);
  const { cancel } = useMessages(actionMessages);
  const catalogue = useCatalogue();
  const today = useToday();
  const { findings, fileName, answers, edits } = pending;
  const { validFrom } = edits;
  // Typing a rate or a name changes nothing that is proposed.
  const { assembly, base } = useMemo(
    () => propose({ findings, fileName, answers, validFrom }, { catalogue, today, defaultName }),
    [findings, fileName, answers, validFrom, catalogue, today, defaultName],
  );
  const { schedules, remarks } = assembly;
  const { days } = findings;
  return (
    <>
      <Questions
        found={findings.tables}
        {...{ assembly, answers }}
        onAnswer={(answers) => onChange({ ...pending, answers })}
      />
      {schedules.length > 0 ? (
        <ListEditor
          {...{ base, edits, days, remarks, onSave, onCancel }}
          onEdit={(edits) => onChange({ ...pending, edits })}
        />
      ) : (
        <button type="button" className="button" onClick={onCancel}>
          {cancel}
        </button>
      )}
    </>
  );
}
