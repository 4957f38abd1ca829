import { type ReactNode, useState } from 'react';
import { AID_INCOME_RULE as RULE, aidIncomeTest } from '../../../engine/comparison/aidIncome.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { useLink } from '../../form/LinkForm.tsx';
import { Announcement } from '../../../ui/Announcement.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { aidHelpMessages } from './messages.ts';

const PEOPLE = { max: '30', decimals: 0 };

/** Three ways to learn whether one has energopomoc, the surest first. */
export default function AidHelp(): ReactNode {
  const t = useMessages(aidHelpMessages);
  const format = useFormat();
  const { setTexts } = useLink();
  // Not drafts: those are written into the browser's history across a reload.
  const [incomeText, setIncomeText] = useState('');
  const [olderText, setOlderText] = useState('2');
  const [childrenText, setChildrenText] = useState('0');
  const income = incomeText.trim()
    ? readNumber(incomeText, { max: '1000000', decimals: 2, thousands: true, unit: '€' })
    : undefined;
  const older = readNumber(olderText, { ...PEOPLE, min: '1' });
  const children = readNumber(childrenText.trim() || '0', PEOPLE);
  const test =
    income?.value &&
    older.value &&
    children.value &&
    aidIncomeTest({
      grossMonthlyIncome: income.value,
      overFourteen: older.value.toNumber(),
      children: children.value.toNumber(),
    });
  const outcome =
    test && `${t.limit(format.money(test.incomeLimit, 0))} ${(test.passes ? t.likely : t.unlikely)(RULE.year)}`;
  const likelyAnswer = test && (test.passes ? '1' : '0');
  return (
    <div className="space-y-3 text-sm">
      <p>
        <strong>{t.invoice}.</strong> {t.onInvoice(RULE.year)}
      </p>
      <p>
        <strong>{t.official}.</strong> {t.check}{' '}
        <a className="link" href="https://energopomoc.sk/" target="_blank" rel="noreferrer">
          energopomoc.sk
        </a>
        .
      </p>
      <fieldset className="min-w-0 space-y-3">
        <legend className="font-bold">{t.estimate}</legend>
        <div className="grid grid-cols-2 gap-3">
          <NumberField label={t.overFourteen} value={olderText} onChange={setOlderText} problem={older.problem} />
          <NumberField label={t.children} value={childrenText} onChange={setChildrenText} problem={children.problem} />
        </div>
        <NumberField
          label={t.income}
          hint={t.incomeHint}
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
                `${format.money(RULE.limit, 0)} × ${format.number(test.weight)}`,
                format.number(RULE.firstAdult),
                format.number(RULE.overFourteen),
                format.number(RULE.child),
              )}
            </p>
          </Note>
        )}
        <Announcement text={outcome ?? ''} />
      </fieldset>
      <div className="flex flex-wrap gap-2">
        {(['1', '0'] as const).map((answer) => (
          <button
            key={answer}
            type="button"
            className={`button ${answer === likelyAnswer ? 'button-primary' : ''}`}
            onClick={() => setTexts({ protected: answer })}
          >
            {t.answers[answer]}
          </button>
        ))}
      </div>
    </div>
  );
}
