import type { ReactNode } from 'react';
import type { Rates, RateTable } from '../../../engine/basics/catalogue.ts';
import { isRanged, rateAt } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { rateField } from '../../../input/priceList/draft.ts';
import { bind, type Form } from '../../../ui/form/binding.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import { priceListMessages } from '../messages/screen.ts';
import { asPrinted } from './asPrinted.ts';

interface Props {
  title: string;
  table: RateTable;
  field: string;
  form: Form;
}

export function RateFields({ title, table, field, form }: Props): ReactNode {
  const units = useMessages(priceListMessages);
  const format = useFormat();
  const rows = Object.entries(table.rates);
  const kinds = rows[0]![1].fee === undefined ? (['energy'] as const) : (['fee', 'energy'] as const);
  const rangeOf = (rates: Rates): string =>
    (['low', 'high'] as const).map((end) => asPrinted(rateAt(rates, end), format)).join('–');
  return (
    <div role="group" aria-label={title} className="max-w-md space-y-2">
      {rows.map(([tariff, rates]) => (
        <div key={tariff} className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,7rem),1fr))] gap-2">
          {kinds.map((kind) => (
            <NumberField
              key={kind}
              label={`${tariff}, ${units[kind]}`}
              hint={kind === 'energy' && isRanged(rates) ? units.typedOver(rangeOf(rates)) : undefined}
              {...bind(form, rateField(field, tariff, kind), asPrinted(rates[kind] ?? '', format))}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
