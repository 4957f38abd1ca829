import type { ReactNode } from 'react';
import type { Finding } from '../../../engine/invoice/causes.ts';
import { isPastArchive, isSuppliersSlip } from '../../../engine/invoice/complaint.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Check } from '../check.ts';
import { causeMessages } from '../messages/invoiceCodes.ts';
import { billCheckMessages } from '../messages/screen.ts';
import { doubtsOf } from './doubts.ts';

export function verdictOf({ invoice, finding }: Check, format: Format): string {
  const t = billCheckMessages[format.language].answer;
  if (invoice.range) return t.needRates;
  if (isPastArchive(invoice)) return t.pastArchive;
  if (!finding) return invoice.input.metering ? t.needBilled : t.needUsage;
  return differenceText(finding, format);
}

function Causes({ finding, check: { invoice, unknowns = [] } }: { finding: Finding; check: Check }): ReactNode {
  const { answer: t, unknowns: unknownTexts } = useMessages(billCheckMessages);
  const wording = useMessages(causeMessages);
  const format = useFormat();
  const { causes, difference } = finding;
  const sure = isSuppliersSlip(invoice, finding) && unknowns.length === 0 && doubtsOf(invoice, format).length === 0;
  return (
    <>
      {causes.length === 0 && <p>{t.noCause}</p>}
      {causes.map((cause, index) => (
        <p key={index} data-cause={cause.code}>
          <strong>{t.likely}</strong> {word(wording, cause)}
        </p>
      ))}
      {unknowns.map((code) => (
        <p key={code}>{unknownTexts[code]}</p>
      ))}
      {causes.length === 0 && difference.gt(0) && <p data-cause="service-fees">{t.serviceFees}</p>}
      <NextStep complaint={sure} />
    </>
  );
}

export function NextStep({ complaint }: { complaint: boolean }): ReactNode {
  const t = useMessages(billCheckMessages).answer;
  return (
    <p data-advice={complaint ? 'complain' : 'ask'} className="print:hidden">
      {complaint ? t.complain : t.ask}
    </p>
  );
}

/** The one sentence on an amount billed. */
export function differenceText(
  { verdict, difference }: Pick<Finding, 'verdict' | 'difference'>,
  format: Format,
): string {
  const t = billCheckMessages[format.language].answer;
  const amount = format.money(difference.abs());
  if (verdict === 'different') return difference.gt(0) ? t.more(amount) : t.less(amount);
  return verdict === 'exact' ? t.exact : t.rounding(amount);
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
      {different && <Causes finding={finding} check={check} />}
    </>
  );
}
