import { Fragment, type ReactNode } from 'react';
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
    <div role="group" aria-label={title} className="grid max-w-md grid-cols-[2rem_1fr_1fr] gap-x-2 gap-y-1.5">
      {kinds.map((kind, index) => (
        <span key={kind} aria-hidden className={`text-sm text-muted ${index === 0 ? 'col-start-2' : ''}`}>
          {units[kind]}
        </span>
      ))}
      {rows.map(([tariff, rates]) => (
        <Fragment key={tariff}>
          <span aria-hidden className="col-start-1 pt-2.5 font-medium">
            {tariff}
          </span>
          {kinds.map((kind) => (
            <NumberField
              key={kind}
              hideLabel
              label={`${tariff}, ${units[kind]}`}
              hint={kind === 'energy' && isRanged(rates) ? units.typedOver(rangeOf(rates)) : undefined}
              {...bind(form, rateField(field, tariff, kind), asPrinted(rates[kind] ?? '', format))}
            />
          ))}
        </Fragment>
      ))}
    </div>
  );
}
