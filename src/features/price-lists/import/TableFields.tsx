import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { isUsed } from '../../../input/priceList/assemble/prices.ts';
import { type FoundTable, kindOf, type Meaning, onlyOne } from '../../../input/priceList/found.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Question } from '../../../ui/Question.tsx';
import { importMessages } from '../messages/importing.ts';
import { Choice } from './Choice.tsx';
import { ColumnFields } from './ColumnFields.tsx';
import { PrintedFigures } from './PrintedFigures.tsx';
import { useMeanings } from './useMeanings.ts';

interface Props {
  table: FoundTable;
  number: number;
  /** It needs an answer of its own. */
  unsettled: boolean;
  /** Its component is asked above, for all tables at once. */
  roleAsked: boolean;
  alone: boolean;
  /** With no column, the answer is for all of them. */
  onAnswer: (meaning: Meaning, column?: number) => void;
}

/** One table of the document, and the visitor's say on what it is. */
export function TableFields({ table, number, unsettled, roleAsked, alone, onAnswer }: Props): ReactNode {
  const t = useMessages(importMessages);
  const { customer } = useMessages(terms);
  const place = useMessages(fileMessages).place(table.place);
  const meanings = useMeanings();
  const { columns } = table;
  const role = onlyOne(columns.map((column) => column.role));
  const used = columns.filter(isUsed);
  const wide = new Set(used.map((column) => `${kindOf(column)} ${column.vat}`)).size < used.length;
  const asksColumns = unsettled && (wide || table.mixedVat || used.some(({ measure }) => !measure));

  const fields = (
    <Question name={unsettled ? 'table' : undefined} className="max-w-2xl">
      <p className="text-sm text-muted">{[place, table.caption].filter(Boolean).join(' · ')}</p>
      <PrintedFigures columns={columns} />
      {!roleAsked && (
        <div className="max-w-md">
          <Choice
            label={t.role}
            hint={t.roleHint}
            labels={meanings.role}
            value={role}
            blank={wide ? t.byColumn : undefined}
            onChange={(role) => onAnswer({ role })}
          />
        </div>
      )}
      <Fold title={t.columns} openWhen={asksColumns}>
        {columns.map((column, index) => (
          <ColumnFields
            key={index}
            column={column}
            number={index + 1}
            onAnswer={(meaning) => onAnswer(meaning, index)}
          />
        ))}
      </Fold>
    </Question>
  );
  const state = unsettled ? t.needsAnswer : role ? meanings.role[role] : !roleAsked && t.byColumn;
  const customers = table.customers.map((kind) => customer[kind]).join(', ');
  const title = [t.table(table.number ?? String(number)), customers, state].filter(Boolean).join(' · ');
  return alone ? (
    fields
  ) : (
    <Fold title={title} openWhen={unsettled || roleAsked} className="ml-4">
      {fields}
    </Fold>
  );
}
