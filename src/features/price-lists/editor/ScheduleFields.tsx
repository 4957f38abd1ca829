import type { ReactNode } from 'react';
import type { RateTable, Schedule } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { importMessages } from '../messages/importing.ts';
import { priceListMessages } from '../messages/screen.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { limitField, type Problems, tableField, untilField } from '../../../input/priceList/draft.ts';
import { NumberField, TextField } from '../../../ui/form/fields.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { type Bind, hasProblem } from './asPrinted.ts';
import { RateFields } from './RateFields.tsx';

interface Props {
  schedule: Schedule;
  problems: Problems;
  bind: Bind;
  /** The sum of its components, shown above them. */
  totals: ReactNode;
}

export function ScheduleFields({
  schedule: { customer, bands, tables, cap },
  problems,
  bind,
  totals,
}: Props): ReactNode {
  const t = useMessages(importMessages);
  const names = useMessages(terms);
  const { noLimit } = useMessages(priceListMessages);
  const format = useFormat();
  const titleOf = (table: RateTable): string => (table === cap ? t.roles.cap : names.component[table.component]);
  return (
    <div role="group" aria-label={names.customer[customer]} className="min-w-0">
      {tables.length > 1 && totals}
      <p className="pt-2 font-semibold">{`${names.customer[customer]}: ${t.netPrices}`}</p>
      {[...tables, ...(cap ? [cap] : [])].map((table) => {
        const field = tableField(customer, table);
        return (
          <Fold key={field} title={titleOf(table)} openWhen={tables.length === 1 || hasProblem(problems, field)}>
            <RateFields title={titleOf(table)} {...{ table, field, bind }} />
            {table === cap && <TextField type="date" label={t.capUntil} {...bind(untilField(customer), cap.until)} />}
          </Fold>
        );
      })}
      <Fold title={t.limits} openWhen={hasProblem(problems, limitField(customer, ''))}>
        <p className="text-sm text-muted">{t.limitsHint}</p>
        <div className="grid max-w-md gap-3 min-[24rem]:grid-cols-2">
          {bands.map(({ tariff, upToKwh }, index) => (
            <NumberField
              key={tariff}
              label={tariff}
              unit="kWh"
              placeholder={index === bands.length - 1 ? noLimit : undefined}
              {...bind(limitField(customer, tariff), upToKwh === null ? '' : format.typed(upToKwh))}
            />
          ))}
        </div>
      </Fold>
    </div>
  );
}
