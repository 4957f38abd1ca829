import type { ReactNode } from 'react';
import type { Invoice } from '../../../engine/invoice/invoice.ts';
import type { Finding } from '../../../engine/invoice/causes.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { billCheckMessages } from '../messages/screen.ts';
import { causeMessages } from '../messages/invoiceCodes.ts';
import type { Check } from '../check.ts';
import { doubtsOf } from './doubts.ts';

export function verdictOf({ invoice, finding }: Check, format: Format): string {
  const t = billCheckMessages[format.language].answer;
  if (!finding) return invoice.input.metering ? t.needBilled : t.needUsage;
  const { verdict, difference } = finding;
  const amount = format.money(difference.abs());
  if (verdict === 'different') return difference.gt(0) ? t.more(amount) : t.less(amount);
  return verdict === 'exact' ? t.exact : t.rounding(amount);
}

function Causes({ finding: { causes, difference }, invoice }: { finding: Finding; invoice: Invoice }): ReactNode {
  const t = useMessages(billCheckMessages).answer;
  const wording = useMessages(causeMessages);
  const format = useFormat();
  // A complaint is advised only where the difference cannot come from our own guesses or from a slip in typing.
  const ours = ['balance-entered', 'other-split', ...(invoice.scenario.tariff ? [] : ['other-tariff'])];
  const unsure = causes.some(({ code }) => ours.includes(code)) || doubtsOf(invoice, format).length > 0;
  return (
    <>
      {causes.length === 0 && <p>{t.noCause}</p>}
      {causes.map((cause, index) => (
        <p key={index} data-cause={cause.code}>
          <strong>{t.likely}</strong> {word(wording, cause)}
        </p>
      ))}
      <p className="print:hidden">{difference.gt(0) && !unsure ? t.complain : t.ask}</p>
    </>
  );
}

export function Verdict({ check }: { check: Check }): ReactNode {
  const sentence = verdictOf(check, useFormat());
  const { finding } = check;
  if (!finding) return <p className="font-medium">{sentence}</p>;
  const different = finding.verdict === 'different';
  return (
    <>
      <h2 data-verdict={finding.verdict} className={different ? 'text-warning' : 'text-good'}>
        {sentence}
      </h2>
      {different && <Causes finding={finding} invoice={check.invoice} />}
    </>
  );
}
