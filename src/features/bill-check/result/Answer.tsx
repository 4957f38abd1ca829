import type { ReactNode } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { Amounts } from '../../../engine/billing/bill.ts';
import type { Invoice } from '../../../engine/invoice/invoice.ts';
import { type Ranged, spanOf, totalOf } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Fact, Facts, NamedFigure } from '../../../ui/Facts.tsx';
import { Note } from '../../../ui/Note.tsx';
import { RatesAge } from '../../../ui/prices/RatesAge.tsx';
import type { Check } from '../check.ts';
import { billCheckMessages } from '../messages/screen.ts';
import { doubtsOf } from './doubts.ts';
import { ListQuestion } from './ListQuestion.tsx';
import { Verdict } from './Verdict.tsx';

function Total({ invoice }: { invoice: Ranged<Invoice> }): ReactNode {
  const { input, bill, scenario, range } = invoice;
  const t = useMessages(billCheckMessages).answer;
  const names = useMessages(terms);
  const format = useFormat();
  const kwh = format.quantity(bill.kwh, 'kWh', input.metering ? 3 : 0);
  return (
    <>
      <p>
        {(input.metering && !range ? t.expected : t.estimated)(format.period(input.period))}{' '}
        <strong className="block text-4xl tracking-tight wrap-anywhere">
          <NamedFigure name="gross" value={bill.gross} span={totalOf(invoice, 'gross')} />
        </strong>{' '}
        {names.gross} (<NamedFigure name="net" value={bill.net} span={totalOf(invoice, 'net')} /> {names.net})
      </p>
      <NamedFigure as="p" name="kwh" value={bill.kwh.toDecimalPlaces(3).toFixed()}>
        {input.metering ? t.metered(kwh) : t.share(kwh, format.quantity(scenario.yearlyKwh, 'kWh'))}
      </NamedFigure>
    </>
  );
}

export function Balance({ invoice, advances }: { invoice: Ranged<{ bill: Amounts }>; advances: Decimal }): ReactNode {
  const t = useMessages(billCheckMessages).answer;
  const balance = invoice.bill.gross.minus(advances);
  return (
    <Fact
      name={balance.lt(0) ? 'overpayment' : 'underpayment'}
      label={balance.isZero() ? t.settled : balance.lt(0) ? t.overpaid : t.underpaid}
      value={balance.abs()}
      span={spanOf(invoice, ({ bill }) => bill.gross.minus(advances).times(balance.lt(0) ? -1 : 1))}
      note={t.advances(useFormat().money(advances))}
    />
  );
}

function Basis({ invoice: { input, rates, scenario, tariff } }: { invoice: Invoice }): ReactNode {
  const t = useMessages(billCheckMessages).answer;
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

export function Answer({ check }: { check: Check }): ReactNode {
  const { answer: t, fields } = useMessages(billCheckMessages);
  const format = useFormat();
  const { invoice, advances, billed, finding, listInDoubt } = check;
  const doubts = doubtsOf(invoice, format);
  return (
    <>
      {listInDoubt && <ListQuestion invoice={invoice} />}
      {finding && <Verdict check={check} />}
      <Total invoice={invoice} />
      {!finding && !listInDoubt && <Verdict check={check} />}
      {(finding || advances) && (
        <Facts>
          {finding && billed && <Fact label={fields.billed} value={billed} />}
          {finding && (
            <Fact
              name="difference"
              label={t.difference}
              value={finding.difference}
              note={t.tolerance(format.money(finding.tolerance))}
            />
          )}
          {advances && <Balance invoice={invoice} advances={advances} />}
        </Facts>
      )}
      {doubts.length > 0 && <Note tone="warning">{doubts.join(' ')}</Note>}
      <Basis invoice={invoice} />
    </>
  );
}
