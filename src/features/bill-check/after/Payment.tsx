import type { ReactNode } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { UnverifiedDays } from '../../../state/controls/UnverifiedDays.tsx';
import { dueDate, nominalDueDay } from '../../../engine/invoice/deadlines.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { afterInvoiceMessages } from '../messages/afterInvoice.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import type { Check } from '../check.ts';
import { Interest } from './Interest.tsx';

export function Payment({ check }: { check?: Check }): ReactNode {
  const { due: t, terms } = useMessages(afterInvoiceMessages);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { link, problems } = useLink();
  const { issuedOn, dueOn } = link;
  const reversed = issuedOn && dueOn && dueOn < issuedOn;
  const nominal = dueOn ?? (issuedOn && nominalDueDay(issuedOn));
  const due = nominal && !reversed && !problems.dueOn ? dueDate(daysOfRest, nominal) : undefined;
  const priced = check && !problems.billed && !problems.advances;
  return (
    <Fold title={t.title} openWhen={Boolean(nominal)} className="card">
      <div className="grid gap-3 sm:grid-cols-2 print:hidden">
        <DayField name="issuedOn" label={t.issuedOn} hint={t.issuedHint} />
        <DayField name="dueOn" label={t.dueOn} refusal={reversed ? t.beforeIssue : undefined} />
      </div>
      {due && (
        <Facts>
          <Fact
            name="due-date"
            label={t.payBy}
            value={due.day}
            note={`${due.day === due.nominal ? '' : t.moved(format.day(due.nominal))} ${t.complaint}`}
          />
        </Facts>
      )}
      {due && !due.verified && <UnverifiedDays />}
      {due && priced && (
        <Interest dueOn={due.day} amount={(check.billed ?? check.invoice.bill.gross).minus(check.advances ?? 0)} />
      )}
      <p className="text-sm text-muted">{terms}</p>
    </Fold>
  );
}
