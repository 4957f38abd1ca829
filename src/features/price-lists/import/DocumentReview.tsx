import { type ReactNode, useMemo } from 'react';
import { useCatalogue, useToday } from '../../../state/useCatalogue.ts';
import { isDay } from '../../../engine/basics/calendar.ts';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { importMessages } from '../messages/importing.ts';
import { assemble } from '../../../input/priceList/assemble/assemble.ts';
import { MAX_NAME_LENGTH } from '../../../input/priceList/draft.ts';
import { onlyOne } from '../../../input/priceList/find/words.ts';
import { ListEditor } from '../editor/ListEditor.tsx';
import type { PendingDocument } from './pending.ts';
import { Questions } from './Questions.tsx';
import { cite, sourceOf } from './references.ts';

interface Props {
  pending: PendingDocument;
  onChange: (pending: PendingDocument) => void;
  onSave: (list: PriceList) => void;
  onCancel: () => void;
}

/** The questions about a document and, once they are answered, its preview. */
export function DocumentReview({ pending, onChange, onSave, onCancel }: Props): ReactNode {
  const t = useMessages(importMessages);
  const { cancel } = useMessages(actionMessages);
  const catalogue = useCatalogue();
  const today = useToday();
  const { findings, fileName, answers, edits } = pending;
  const { days, title, lastResort } = findings;
  const validFrom = edits.validFrom ?? onlyOne(days) ?? '';
  const day = isDay(validFrom) ? validFrom : today;
  const assembly = useMemo(
    () => assemble(findings, answers, { catalogue, day, cite }),
    [findings, answers, catalogue, day],
  );
  const { schedules, remarks } = assembly;

  const base: PriceList = {
    format: 1,
    offer: '',
    kind: lastResort ? 'last-resort' : 'regular',
    name: (title || fileName?.replace(/\.\w+$/, '') || t.defaultName).slice(0, MAX_NAME_LENGTH),
    validFrom,
    source: sourceOf(fileName, remarks),
    networkFrom: remarks.find((remark) => remark.code === 'network-added')?.list,
    schedules,
  };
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
