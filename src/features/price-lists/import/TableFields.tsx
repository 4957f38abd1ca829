import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { importMessages } from '../messages/importing.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type FoundTable, kindOf, type Meaning } from '../../../input/priceList/found.ts';
import { isOpen, isUsed } from '../../../input/priceList/assemble/prices.ts';
import { onlyOne } from '../../../input/priceList/find/words.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Choice } from './Choice.tsx';
import { ColumnFields } from './ColumnFields.tsx';
import { PrintedFigures } from './PrintedFigures.tsx';
import { useMeanings } from './useMeanings.ts';

interface Props {
  /** As it was found, and with the answers so far. */
  found: FoundTable;
  table: FoundTable;
  number: number;
  disputed: boolean;
  alone: boolean;
  /** With no column, the answer is for all of them. */
  onAnswer: (meaning: Meaning, column?: number) => void;
}

/** One table of the document, and the visitor's say on what it is. */
export function TableFields({ found, table, number, disputed, alone, onAnswer }: Props): ReactNode {
  const t = useMessages(importMessages);
  const customer = useMessages(terms).customer[table.customer];
  const place = useMessages(fileMessages).place(table.place);
  const meanings = useMeanings();
  const { columns } = table;
  const role = onlyOne(columns.map((column) => column.role));
  const used = columns.filter(isUsed);
  const wide = new Set(used.map((column) => `${kindOf(column)} ${column.vat}`)).size < used.length;
  const asksVat = found.columns.every(({ vat }) => !vat);
  const asksColumns = used.some(
    ({ measure, vat, role }) => !measure || (!vat && !asksVat) || (wide && (!role || disputed)),
  );
  const open = disputed || columns.some(isOpen);

  const fields = (
    <div className="max-w-2xl space-y-3">
      <p className="text-sm text-muted">{[place, table.caption].filter(Boolean).join(' · ')}</p>
      <PrintedFigures columns={columns} />
      <div className="grid gap-3 sm:grid-cols-2">
        <Choice
          label={t.role}
          hint={t.roleHint}
          labels={meanings.role}
          value={role}
          blank={wide ? t.byColumn : undefined}
          onChange={(role) => onAnswer({ role })}
        />
        {asksVat && (
          <Choice
            label={t.vat}
            labels={meanings.vat}
            value={onlyOne(columns.map(({ vat }) => vat))}
            onChange={(vat) => onAnswer({ vat })}
          />
        )}
      </div>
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
    </div>
  );
  const state = open ? t.needsAnswer : role ? meanings.role[role] : t.byColumn;
  const title = `${t.table(table.number ?? String(number))} · ${customer} · ${state}`;
  return alone ? (
    fields
  ) : (
    <Fold title={title} openWhen={open} className="ml-4">
      {fields}
    </Fold>
  );
}
