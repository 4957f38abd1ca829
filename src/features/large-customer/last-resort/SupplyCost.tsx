import type { ReactNode } from 'react';
import {
  capacityRateOf,
  type IndividualSupply,
  mustNominate,
  type SuppliedMonth,
  totalBilled,
} from '../../../engine/large/individual.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { Note } from '../../../ui/Note.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { supplyMessages } from '../messages/lastResort.ts';

export function SupplyCost({ supply, months }: { supply: IndividualSupply; months: SuppliedMonth[] }): ReactNode {
  const t = useMessages(supplyMessages);
  const format = useFormat();
  const total = totalBilled(months);
  const title = t.cost(format.period(supply));
  return (
    <>
      <h2 className="text-base">{title}</h2>
      <NetAndGross name="last-resort" amounts={total} />
      <Announcement text={`${title}: ${format.money(total.net)}`} />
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
