import type { ReactNode } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import { dueDate, nominalDueDay } from '../../../engine/invoice/deadlines.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { UnverifiedDays } from '../../../state/controls/UnverifiedDays.tsx';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { afterInvoiceMessages } from '../messages/afterInvoice.ts';
import { Interest } from './Interest.tsx';

interface Props {
  /** What the invoice leaves to pay. Below zero it is an overpayment. */
  owed?: Decimal;
  /** The dates came with the invoice, so they are no reason to open the fold. */
  folded?: boolean;
}

export function Payment({ owed, folded }: Props): ReactNode {
  const { due: t, terms } = useMessages(afterInvoiceMessages);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { link, problems } = useLink();
  const { issuedOn, dueOn } = link;
  const reversed = issuedOn && dueOn && dueOn < issuedOn;
  const nominal = dueOn ?? (issuedOn && nominalDueDay(issuedOn));
  const due = nominal && !reversed && !problems.dueOn ? dueDate(daysOfRest, nominal) : undefined;
  const balance = problems.billed || problems.advances ? undefined : owed;
  const payer = !balance || balance.isZero() ? 'either' : balance.gt(0) ? 'customer' : 'supplier';
  return (
    <Fold title={t.title} openWhen={Boolean(nominal) && !folded} className="card">
      <div className="grid gap-3 sm:grid-cols-2 print:hidden">
        <DayField name="issuedOn" label={t.issuedOn} hint={t.issuedHint} />
        <DayField name="dueOn" label={t.dueOn} refusal={reversed ? t.beforeIssue : undefined} />
      </div>
      {due && (
        <Facts>
          <Fact
            name="due-date"
            label={t.payBy[payer]}
            value={due.day}
            note={`${due.day === due.nominal ? '' : t.moved(format.day(due.nominal))} ${t.payNote[payer]}`}
          />
        </Facts>
      )}
      {due && !due.verified && <UnverifiedDays />}
      {due && balance && <Interest dueOn={due.day} amount={balance} />}
      <p className="text-sm text-muted">{terms}</p>
    </Fold>
  );
}
