import type { ReactNode } from 'react';
import { isPastArchive, unknownStartOf } from '../../../engine/invoice/complaint.ts';
import type { Invoice } from '../../../engine/invoice/invoice.ts';
import { spanOf, totalOf } from '../../../engine/prices/range.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { Note } from '../../../ui/Note.tsx';
import { RatesAge } from '../../../ui/prices/RatesAge.tsx';
import type { Check } from '../check.ts';
import { answerMessages } from '../messages/answer.ts';
import { Causes } from './Causes.tsx';
import { doubtsOf } from './doubts.ts';
import { ListQuestion } from './ListQuestion.tsx';
import { OwnChecks } from './OwnChecks.tsx';
import { differenceText, type Figures, ResultFrame } from './ResultFrame.tsx';

export function listVerdict({ invoice, finding }: Check, format: Format): string {
  const t = answerMessages[format.language];
  if (invoice.range) return t.needRates;
  if (isPastArchive(invoice)) return t.pastArchive;
  if (!finding) return invoice.input.metering ? t.needBilled : t.needUsage;
  return differenceText(finding, format, finding.verdict === 'different' && unknownStartOf(invoice) !== undefined);
}

function figuresOf({ invoice, advances, billed, finding }: Check, format: Format): Figures {
  const t = answerMessages[format.language];
  const { input, bill, scenario } = invoice;
  const refund = advances?.gt(bill.gross) ?? false;
  const left = ({ bill: { gross } }: Pick<Invoice, 'bill'>) => gross.minus(advances ?? 0).times(refund ? -1 : 1);
  // An amount that the list gives to the cent shows that its rate was the right one.
  const borneOut = finding !== undefined && finding.verdict !== 'different';
  return {
    ...{ period: input.period, kwh: bill.kwh, billed, advances },
    kwhText: input.metering
      ? undefined
      : t.share(format.quantity(bill.kwh, 'kWh', 0), format.quantity(scenario.yearlyKwh, 'kWh')),
    net: { value: bill.net, span: totalOf(invoice, 'net') },
    gross: { value: bill.gross, span: totalOf(invoice, 'gross') },
    balance: advances && { value: left(invoice), span: spanOf(invoice, left), refund },
    demand: advances && billed?.minus(advances),
    difference: finding && { value: finding.difference, note: t.tolerance(format.money(finding.tolerance)) },
    rough: !input.metering || (unknownStartOf(invoice) !== undefined && !borneOut),
  };
}

function Basis({ invoice: { input, rates, scenario, tariff } }: { invoice: Invoice }): ReactNode {
  const t = useMessages(answerMessages);
  const names = useMessages(terms);
  const fields = useMessages(fieldMessages);
  const parts = [
    useFormat().text(rates.at(-1)!.list.name),
    names.customer[scenario.customer],
    scenario.protected && fields.protected[scenario.customer],
    tariff && `${names.tariff} ${tariff}${scenario.tariff ? '' : ` (${t.guessedTariff})`}`,
  ];
  return (
    <div>
      <p className="text-sm text-muted">{parts.filter(Boolean).join(' · ')}</p>
      <RatesAge offer={input.offer} rates={rates} today={scenario.today} />
    </div>
  );
}

export function ListAnswer({ check }: { check: Check }): ReactNode {
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const { invoice, finding, listInDoubt } = check;
  const doubts = doubtsOf(invoice, format);
  const month = unknownStartOf(invoice);
  const troubled = finding?.verdict === 'different';
  const verdict = listInDoubt ? undefined : { text: listVerdict(check, format), kind: finding?.verdict, troubled };
  return (
    <>
      {listInDoubt && <ListQuestion invoice={invoice} />}
      <ResultFrame figures={figuresOf(check, format)} verdict={verdict}>
        {month && (
          <div data-warning="dpi-month">
            <Note tone="warning">{word(wording, { code: 'dpi-month', month })}</Note>
          </div>
        )}
        {troubled && <Causes finding={finding} check={check} />}
        {finding && <OwnChecks paid={check.advances} />}
      </ResultFrame>
      {doubts.length > 0 && <Note tone="warning">{doubts.join(' ')}</Note>}
      <Basis invoice={invoice} />
    </>
  );
}
