import { type ReactNode, useState } from 'react';
import type { IncomeRule, Source } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { aidIncomeTest } from '../../../engine/comparison/aidIncome.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { AidAnswers } from './AidAnswers.tsx';
import { aidHelpMessages } from './messages.ts';

const PEOPLE = { max: '30', decimals: 0 };
const INCOME = { max: '1000000', decimals: 2, thousands: true, unit: '€' };

export function IncomeTest({ rule, year, source }: { rule: IncomeRule; year: number; source: Source }): ReactNode {
  const t = useMessages(aidHelpMessages);
  const format = useFormat();
  // Not drafts: those are written into the browser's history across a reload.
  const [incomeText, setIncomeText] = useState('');
  const [olderText, setOlderText] = useState('2');
  const [childrenText, setChildrenText] = useState('0');
  const income = incomeText.trim() ? readNumber(incomeText, INCOME) : undefined;
  const older = readNumber(olderText, { ...PEOPLE, min: '1' });
  const children = readNumber(childrenText.trim() || '0', PEOPLE);
  const test =
    income?.value &&
    older.value &&
    children.value &&
    aidIncomeTest(
      { grossMonthlyIncome: income.value, overFourteen: older.value.toNumber(), children: children.value.toNumber() },
      rule,
    );
  const euros = (amount: Decimal): string => format.money(amount, amount.isInteger() ? 0 : 2);
  const outcome = test && `${t.limit(euros(test.incomeLimit))} ${(test.passes ? t.likely : t.unlikely)(year)}`;
  const { limit, weights, months } = rule;
  return (
    <>
      <fieldset className="min-w-0 space-y-3">
        <legend className="font-bold">{t.estimate}</legend>
        <p>{t.whose}</p>
        <div className="flex flex-wrap gap-3 *:min-w-0 *:grow *:basis-28">
          <NumberField label={t.overFourteen} value={olderText} onChange={setOlderText} problem={older.problem} />
          <NumberField label={t.children} value={childrenText} onChange={setChildrenText} problem={children.problem} />
        </div>
        <NumberField
          label={t.income}
          hint={t.incomeHint(format.month(months.from), format.month(months.to))}
          unit="€"
          value={incomeText}
          onChange={setIncomeText}
          problem={income?.problem}
        />
        {test && (
          <Note>
            <p className="font-medium">{outcome}</p>
            <p className="mt-1 text-muted">
              {t.rule(
                `${euros(new Decimal(limit))} × ${format.number(test.weight)}`,
                format.number(weights.firstAdult),
                format.number(weights.overFourteen),
                format.number(weights.child),
              )}{' '}
              {t.source(format.text(source.title))}
            </p>
          </Note>
        )}
        <Announcement text={outcome ?? ''} />
      </fieldset>
      <AidAnswers likely={test && (test.passes ? '1' : '0')} />
    </>
  );
}
