import { type ReactNode, useState } from 'react';
import { largeCustomer } from '../../../state/saved/largeCustomer.ts';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { contractFormMessages } from '../messages/contractForm.ts';
import { tableProblems } from '../messages/problems.ts';
import type { Row } from '../../../input/files/table.ts';
import type { ContractDraft } from '../../../input/large/draft.ts';
import { type Imported, importTable, type TableKind } from '../../../input/large/importTable.ts';
import { templateRows } from '../../../input/large/template.ts';
import { CsvButton } from '../../../ui/files/CsvButton.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Note } from '../../../ui/Note.tsx';
import { TableInput } from '../../../ui/files/TableInput.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { editContract } from './edits.ts';

interface Props {
  kind: TableKind;
  draft: ContractDraft;
  term: Period | undefined;
}

export function TableImport({ kind, draft, term }: Props): ReactNode {
  const t = useMessages(contractFormMessages);
  const wording = useMessages(tableProblems);
  const format = useFormat();
  const [outcome, setOutcome] = useState<Imported>();

  function take(rows: Row[]): void {
    // The draft may have changed while the file was being read.
    const imported = importTable(kind, largeCustomer.read().data.contract, rows, format);
    setOutcome(imported);
    if (imported.draft) editContract(() => imported.draft);
  }

  return (
    <Fold title={t.table} className="pl-4">
      <CsvButton
        label={t.template}
        fileName={t.templateFiles[kind]}
        getRows={() => templateRows(kind, draft, term, format.language)}
      />
      <TableInput
        name={`contract-${kind}`}
        label={t.tableLabel}
        hint={kind === 'points' ? `${t.tableHint} ${t.choicesHint}` : t.tableHint}
        onRows={take}
      />
      {outcome?.problems && (
        <Note tone="warning" role="alert">
          <ShortList title={t.refused} items={outcome.problems.map((problem) => word(wording, problem))} />
        </Note>
      )}
      {outcome?.draft && (
        <Note role="status">
          {t.imported(outcome.values)} {outcome.outside > 0 && t.outside(outcome.outside)}
        </Note>
      )}
    </Fold>
  );
}
