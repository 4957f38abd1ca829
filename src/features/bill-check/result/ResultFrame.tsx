/** The result of either check: what is to be paid, the invoice's figure beside ours, and then how ours came about. */
import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { Finding } from '../../../engine/invoice/causes.ts';
import type { Span } from '../../../engine/prices/range.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { Fact, Facts, NamedFigure } from '../../../ui/Facts.tsx';
import { answerMessages } from '../messages/answer.ts';
import { billCheckMessages } from '../messages/screen.ts';

/** One of our amounts, with its range where the prices are an estimate. */
interface Ours {
  value: Decimal;
  span?: Span;
}

export interface Figures {
  period: Period;
  kwh: Decimal;
  /** How the kWh are read, where that is not just their number. */
  kwhText?: string;
  net: Ours;
  gross: Ours;
  billed?: Decimal;
  advances?: Decimal;
  /** What else stands between the total and the balance, each with its name. */
  further?: { label: string; value: Decimal }[];
  /** Ours has no sign, so `refund` tells an overpayment. The invoice's is below zero for one. */
  balance?: Ours & { refund: boolean };
  demand?: Decimal;
  difference?: { value: Decimal; note?: string };
  /** Our amounts rest on a guess, so they are shown rounded. */
  rough?: boolean;
}

/** The one sentence on what an invoice asks for. */
export function differenceText(
  { verdict, difference }: Pick<Finding, 'verdict' | 'difference'>,
  format: Format,
  rough = false,
): string {
  const t = answerMessages[format.language];
  const amount = rough ? roughly(difference.abs(), format) : format.money(difference.abs());
  if (verdict === 'different') return difference.gt(0) ? t.more(amount) : t.less(amount);
  return verdict === 'exact' ? t.exact : t.rounding(amount);
}

function OurFigure({ name, ours: { value, span }, rough }: { name: string; ours: Ours; rough?: boolean }): ReactNode {
  const format = useFormat();
  return (
    <NamedFigure name={name} value={value} span={span}>
      {rough && span?.exact !== false ? roughly(value, format) : undefined}
    </NamedFigure>
  );
}

function Side({ who, what, children }: { who: string; what: string; children: ReactNode }): ReactNode {
  return (
    <p className="min-w-0 flex-auto">
      <span className="block text-sm text-muted">{who}</span> {what}{' '}
      <strong className="block text-3xl tracking-tight wrap-anywhere">{children}</strong>
    </p>
  );
}

function Lead({ figures: { gross, billed, advances, balance, demand, rough } }: { figures: Figures }): ReactNode {
  const t = useMessages(answerMessages);
  const format = useFormat();
  const theirs = balance ? demand : billed;
  const pay = advances?.gt(0) ? t.toPay : t.toPayAll;
  const what = (refund: boolean): string => (balance ? (refund ? t.getBack : pay) : t.total);
  const name = balance ? (balance.refund ? 'overpayment' : 'underpayment') : 'gross';
  return (
    <div className="flex flex-wrap gap-x-4 gap-y-2">
      {theirs && (
        <Side who={t.byInvoice} what={what(theirs.lt(0))}>
          <NamedFigure name="demanded" value={theirs}>
            {format.money(theirs.abs())}
          </NamedFigure>
        </Side>
      )}
      <Side who={t.byUs} what={what(balance?.refund ?? false)}>
        <OurFigure name={name} ours={balance ?? gross} rough={rough} />
      </Side>
    </div>
  );
}

function Basis({ figures }: { figures: Figures }): ReactNode {
  const t = useMessages(answerMessages);
  const { fields } = useMessages(billCheckMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { period, kwh, kwhText, net, gross, billed, advances, further = [], balance, difference, rough } = figures;
  const gas = (
    <>
      {format.period(period)},{' '}
      <NamedFigure name="kwh" value={kwh.toDecimalPlaces(3).toFixed()}>
        {kwhText ?? format.quantity(kwh, 'kWh')}
      </NamedFigure>
      ; <OurFigure name="net" ours={net} rough={rough} /> {names.net}.
    </>
  );
  return (
    <>
      {!balance && <p className="text-sm text-muted">{gas}</p>}
      {(balance || difference) && (
        <Facts>
          {balance && (
            <Fact
              label={t.ourTotal}
              value={undefined}
              note={
                <>
                  {gas} {billed && !billed.eq(gross.value) && t.billed(format.money(billed))}
                </>
              }
            >
              <OurFigure name="gross" ours={gross} rough={rough} />
            </Fact>
          )}
          {balance && advances?.gt(0) && <Fact label={fields.advances} value={advances.negated()} />}
          {balance && further.map((item) => <Fact key={item.label} {...item} />)}
          {difference && <Fact name="difference" label={t.difference} {...difference} />}
        </Facts>
      )}
    </>
  );
}

interface Props {
  figures: Figures;
  /** With no `kind`, the text only says why there is no verdict. */
  verdict?: { text: string; kind?: Finding['verdict']; troubled?: boolean };
  /** What was found, and what to do about it. */
  children: ReactNode;
}

export function ResultFrame({ figures, verdict, children }: Props): ReactNode {
  return (
    <>
      <Lead figures={figures} />
      {verdict?.kind ? (
        <h2 data-verdict={verdict.kind} className={verdict.troubled ? 'text-warning' : 'text-good'}>
          {verdict.text}
        </h2>
      ) : (
        verdict && <p className="font-medium">{verdict.text}</p>
      )}
      {children}
      <Basis figures={figures} />
    </>
  );
}
