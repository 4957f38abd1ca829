import type { ReactNode } from 'react';
import type { RateTable, Schedule } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { limitField, tableField, untilField } from '../../../input/priceList/draft.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { bind, type Form } from '../../../ui/form/binding.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { importMessages } from '../messages/importing.ts';
import { priceListMessages } from '../messages/screen.ts';
import { RateFields } from './RateFields.tsx';

interface Props {
  schedule: Schedule;
  form: Form;
  /** The sum of its components, shown above them. */
  totals: ReactNode;
}

const hasProblem = ({ problems }: Form, prefix: string): boolean =>
  Object.keys(problems).some((field) => field.startsWith(prefix));

export function ScheduleFields({ schedule, form, totals }: Props): ReactNode {
  const { customer, bands, tables, cap, plusNetwork } = schedule;
  const t = useMessages(importMessages);
  const names = useMessages(terms);
  const { noLimit } = useMessages(priceListMessages);
  const format = useFormat();
  const titleOf = (table: RateTable): string => (table === cap ? t.roles.cap : names.component[table.component]);
  return (
    <div role="group" aria-label={names.customer[customer]} className="min-w-0">
      {(tables.length > 1 || plusNetwork) && totals}
      <p className="pt-2 font-semibold">{`${names.customer[customer]}: ${t.netPrices}`}</p>
      {[...tables, ...(cap ? [cap] : [])].map((table) => {
        const field = tableField(customer, table);
        return (
          <Fold key={field} title={titleOf(table)} openWhen={tables.length === 1 || hasProblem(form, field)}>
            <RateFields title={titleOf(table)} {...{ table, field, form }} />
            {table === cap && <DateField label={t.capUntil} {...bind(form, untilField(customer), cap.until)} />}
          </Fold>
        );
      })}
      <Fold title={t.limits} openWhen={hasProblem(form, limitField(customer, ''))}>
        <p className="text-sm text-muted">{t.limitsHint}</p>
        <div className="grid max-w-md grid-cols-[repeat(auto-fit,minmax(min(100%,10rem),1fr))] gap-3">
          {bands.map(({ tariff, upToKwh }, index) => (
            <NumberField
              key={tariff}
              label={tariff}
              unit="kWh"
              placeholder={index === bands.length - 1 ? noLimit : undefined}
              {...bind(form, limitField(customer, tariff), upToKwh === null ? '' : format.typed(upToKwh))}
            />
          ))}
        </div>
      </Fold>
    </div>
  );
}
