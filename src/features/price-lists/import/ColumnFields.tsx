import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { amountsOf } from '../../../input/priceList/arithmetic.ts';
import type { Column, Meaning } from '../../../input/priceList/found.ts';
import { asPrinted } from '../editor/asPrinted.ts';
import { importMessages } from '../messages/importing.ts';
import { Choice } from './Choice.tsx';
import { useMeanings } from './useMeanings.ts';

interface Props {
  column: Column;
  number: number;
  onAnswer: (meaning: Meaning) => void;
}

export function ColumnFields({ column, number, onAnswer }: Props): ReactNode {
  const t = useMessages(importMessages);
  const labels = { measure: useMessages(fieldMessages).unit, vat: useMessages(terms).vat, role: t.component };
  const meanings = useMeanings();
  const sample = asPrinted(amountsOf(column)[0] ?? '', useFormat());
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-2 sm:grid-cols-3">
      <legend className="pb-1 wrap-anywhere">
        <strong className="font-semibold">{`${t.column(number)}: ${sample}…`}</strong> {column.heading}
      </legend>
      {(['measure', 'vat', 'role'] as const).map((part) => (
        <Choice<string>
          key={part}
          label={labels[part]}
          labels={meanings[part]}
          value={column[part]}
          onChange={(value) => onAnswer({ [part]: value })}
        />
      ))}
    </fieldset>
  );
}
