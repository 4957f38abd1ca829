import type { ReactNode } from 'react';
import { isNoPrice } from '../../../engine/basics/notices.ts';
import { areVerified } from '../../../engine/basics/workingDays.ts';
import { type IndividualSupply, largestDeposit } from '../../../engine/large/individual.ts';
import { depositDueDay } from '../../../engine/lastResort/deadlines.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { SupplyReading } from '../../../input/large/readSupply.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { citeSupply } from '../citations.ts';
import { DraftFields } from '../common/DraftFields.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { supplyMessages } from '../messages/lastResort.ts';
import type { SupplyFormState } from './SupplyForm.tsx';

interface Props {
  form: SupplyFormState;
  supply: IndividualSupply;
  values: SupplyReading['values'];
}

export function Deposit({ form, supply, values: { depositRate, depositAskedOn } }: Props): ReactNode {
  const t = useMessages(supplyMessages);
  const format = useFormat();
  const { taxes, daysOfRest } = useCatalogue();
  const deposit = largestDeposit(supply, depositRate ?? supply.traderRate, taxes, citeSupply);
  if (isNoPrice(deposit)) return null;
  const due = depositAskedOn && depositDueDay(daysOfRest, depositAskedOn);
  return (
    <section className="card space-y-3 pb-1 sm:pb-2">
      <h2>{t.deposit}</h2>
      {!form.problems.depositRate && <NetAndGross name="deposit" amounts={deposit} />}
      <p className="text-sm text-muted">{t.depositText}</p>
      {due && (
        <NamedFigure as="p" name="deposit-due" value={due} className="font-medium">
          {t.depositDue(format.day(due))} {!areVerified(daysOfRest, [depositAskedOn, due]) && t.unverified}
        </NamedFigure>
      )}
      <Fold title={t.depositSettings} openWhen={Boolean(form.problems.depositRate)}>
        <DraftFields form={form} names={['depositAskedOn', 'depositRate']} />
      </Fold>
    </section>
  );
}
