import type { ReactNode } from 'react';
import { disputeDates } from '../../../engine/invoice/deadlines.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { UnverifiedDays } from '../../../state/controls/UnverifiedDays.tsx';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useFlag, useLink } from '../../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { CheckField } from '../../../ui/form/fields.tsx';
import { afterInvoiceMessages } from '../messages/afterInvoice.ts';

export function Dispute({ className }: { className?: string }): ReactNode {
  const t = useMessages(afterInvoiceMessages).dispute;
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { customer = 'household', outcomeOn, filedOn } = useLink().link;
  const byPost = useFlag('byPost');
  const dates = outcomeOn
    ? disputeDates(daysOfRest, { customer, outcomeOn, filedOn, byPost: byPost.value })
    : undefined;
  const early = outcomeOn && filedOn && filedOn < outcomeOn;
  const late = dates && dates.filedOn > dates.fileBy;
  return (
    <Fold title={t.title} openWhen={dates !== undefined} className={className}>
      <p>{t.how[customer]}</p>
      <div className="grid gap-3 sm:grid-cols-2 print:hidden">
        <div className="min-w-0 space-y-1">
          <DayField name="outcomeOn" label={byPost.value ? t.postedOn : t.outcomeOn} />
          <CheckField {...byPost} label={t.byPost} />
        </div>
        {dates && (
          <DayField
            name="filedOn"
            label={t.filedOn}
            refusal={early ? t.beforeOutcome : late ? t.late[customer] : undefined}
          />
        )}
      </div>
      {dates && (
        <Facts>
          {byPost.value && <Fact label={t.delivered} value={dates.deliveredOn} />}
          <Fact name="dispute-by" label={t.fileBy} value={dates.fileBy} note={t.fileNote} />
          {!early && (
            <>
              <Fact
                name="settled-by"
                label={t.settledBy}
                value={dates.settledBy}
                note={t.settledNote[customer](format.day(dates.filedOn))}
              />
              {dates.complexSettledBy && (
                <Fact name="complex-settled-by" label={t.complex} value={dates.complexSettledBy} />
              )}
            </>
          )}
        </Facts>
      )}
      {dates && !dates.verified && <UnverifiedDays />}
      <p className="text-sm">
        {t.where} {t.what}
      </p>
      <p className="text-sm text-muted">{t.source[customer]}</p>
    </Fold>
  );
}
