import type { ReactNode } from 'react';
import {
  capacityRateOf,
  type IndividualSupply,
  mustNominate,
  type SuppliedMonth,
  totalBilled,
} from '../../../engine/large/individual.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Note } from '../../../ui/Note.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { supplyMessages } from '../messages/lastResort.ts';

export function SupplyCost({ supply, months }: { supply: IndividualSupply; months: SuppliedMonth[] }): ReactNode {
  const t = useMessages(supplyMessages);
  const format = useFormat();
  const total = totalBilled(months);
  return (
    <>
      <h2 className="text-base">{t.cost(format.period(supply))}</h2>
      <NetAndGross name="last-resort" amounts={total} />
      <p className="text-sm text-muted">
        {t.basis}{' '}
        {supply.capacityUnit !== supply.dailyMaximumUnit && t.converted(format.money(capacityRateOf(supply), 5))}
      </p>
      {mustNominate(supply) ? (
        <Note tone="warning">{t.nominate}</Note>
      ) : (
        <p className="text-sm text-muted">{t.noNomination}</p>
      )}
    </>
  );
}
