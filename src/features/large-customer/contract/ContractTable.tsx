import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Row } from '../../../input/files/table.ts';
import type { ContractDraft } from '../../../input/large/draft.ts';
import { type Imported, importTable, type TableKind } from '../../../input/large/importTable.ts';
import { largeCustomer } from '../../../state/saved/largeCustomer.ts';
import { CsvButton } from '../../../ui/files/CsvButton.tsx';
import { type Reply, TableInput } from '../../../ui/files/TableInput.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { tableProblems } from '../messages/problems.ts';
import { editContract } from './edits.ts';
import { templateRows } from './template.ts';
import { vocabularyOf } from './vocabulary.ts';

interface Props {
  kind: TableKind;
  draft: ContractDraft;
  term: Period | undefined;
}

/** One of the contract's tables: its template, and the way back in. */
export function ContractTable({ kind, draft, term }: Props): ReactNode {
  const t = useMessages(contractFormMessages);
  const wording = useMessages(tableProblems);
  const format = useFormat();

  function take(rows: Row[]): Imported {
    // The draft may have changed while the file was being read.
    const imported = importTable(kind, largeCustomer.read().data.contract, rows, vocabularyOf(format));
    if (imported.draft) editContract(() => imported.draft);
    return imported;
  }

  function replyTo(outcome: Imported): Reply<Imported> {
    if (outcome.problems) {
      return {
        text: <ShortList title={t.refused} items={outcome.problems.map((problem) => word(wording, problem))} />,
      };
    }
    return {
      taken: true,
      text: `${t.imported(outcome.values)} ${outcome.outside > 0 ? t.outside(outcome.outside) : ''}`,
    };
  }

  return (
    <Fold title={t.table} className="sm:pl-4">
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
        replyTo={replyTo}
      />
    </Fold>
  );
}
