import type { ReactNode } from 'react';
import type { Day } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { type Debt, ecbRateDays, lateInterest } from '../../../engine/invoice/lateInterest.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useFlag, useLink } from '../../../state/form/LinkForm.tsx';
import { useToday } from '../../../state/today.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { CheckField, NumberField } from '../../../ui/form/fields.tsx';
import { afterInvoiceMessages } from '../messages/afterInvoice.ts';
import { useEcbRates } from './useEcbRates.ts';

function Owed({ debt, percents }: { debt: Debt; percents: [Decimal, ...Decimal[]] }): ReactNode {
  const t = useMessages(afterInvoiceMessages).due;
  const format = useFormat();
  const { days, parts, interest, flatCosts } = lateInterest(debt, percents);
  const note = [
    ...parts.map((part) => `${format.period(part)}: ${format.percent(part.rate)} ${t.yearly}.`),
    t.basis(format.money(debt.amount), days),
    percents.length < parts.length && t.carried,
    t.law[debt.rule === 'consumer' ? 'household' : 'business'],
  ];
  return (
    <Facts>
      <Fact name="late-interest" label={t.interest} value={interest} note={note.filter(Boolean).join(' ')} />
      {flatCosts.gt(0) && <Fact name="recovery-costs" label={t.flatCosts} value={flatCosts} />}
    </Facts>
  );
}

/** `amount` is what the invoice leaves to pay. */
export function Interest({ dueOn, amount }: { dueOn: Day; amount: Decimal }): ReactNode {
  const t = useMessages(afterInvoiceMessages).due;
  const format = useFormat();
  const today = useToday();
  const { link, problems } = useLink();
  const fixed = useFlag('fixedInterest');
  const business = link.customer === 'business';
  const rule = business ? (fixed.value ? 'fixed' : 'floating') : 'consumer';
  const debt: Debt = { amount, dueOn, paidOn: link.paidOn ?? today, rule };
  const days = problems.paidOn ? [] : ecbRateDays(debt);
  const { fields, percents } = useEcbRates(days);
  if (amount.lte(0)) return <p>{t.nothingOwed}</p>;
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2 print:hidden">
        <DayField name="paidOn" label={t.paidOn} fallback={today} />
        {fields.map(({ day, ...field }) => (
          <NumberField key={field.name} {...field} label={t.ecb(format.day(day))} hint={t.ecbHint} unit="%" />
        ))}
        {business && days.length > 0 && <CheckField {...fixed} label={t.fixed} />}
      </div>
      {percents ? (
        <Owed debt={debt} percents={percents} />
      ) : (
        !problems.paidOn && <p>{days.length > 0 ? t.needEcb : t.inTime}</p>
      )}
    </>
  );
}
