import type { ReactNode } from 'react';
import { UNDATED } from '../../../engine/basics/catalogue.ts';
import { yearOf } from '../../../engine/basics/calendar.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { between } from '../../../engine/prices/range.ts';
import { freshnessOf, yearOfPrices } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Note } from '../../../ui/Note.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import type { Result } from '../result/result.ts';
import type { Forecast } from './forecast.ts';
import { advanceMessages } from './messages/advance.ts';

interface Props {
  forecast: Forecast;
  result: Result;
}

/** Our own bound: no winter halves or doubles a year, but a slip of one digit does. */
const UNLIKELY_FACTOR = 2;
const KWH_DIGITS = 3;

/** What would make the answer wrong, and what it means for the tariff. */
export function Warnings({ forecast: { outlook, quote }, result }: Props): ReactNode {
  const t = useMessages(advanceMessages).warnings;
  const format = useFormat();
  const { kwh, soFar, heading, list } = outlook;
  const { yearlyKwh } = result.scenario;
  const unlikely = soFar && (kwh.gt(yearlyKwh.times(UNLIKELY_FACTOR)) || kwh.lt(yearlyKwh.div(UNLIKELY_FACTOR)));
  const warnings = [
    unlikely && t.unlikely(format.quantity(yearlyKwh, 'kWh', 0)),
    heading && t.heading(heading.from, heading.to),
    quote.bill && quote.withNetwork && t.network,
    list.kind === 'last-resort' && quote === result.current && t.lastResort,
  ].filter(Boolean);
  return warnings.length > 0 && <Note tone="warning">{warnings.join(' ')}</Note>;
}

/** The three figures behind the answer, and what each rests on. */
export function Basis({ forecast: { outlook, quote, withAid }, result }: Props): ReactNode {
  const t = useMessages(advanceMessages).basis;
  const { about } = useMessages(terms);
  const notices = useMessages(noticeMessages);
  const format = useFormat();
  const { year, kwh, bill, range, soFar, amount, payments, list, varies } = outlook;
  const { today, prices } = result.scenario;
  const inKwh = (value: Decimal): string => format.quantity(value, 'kWh', 0);
  const euros = (value: Decimal): string => format.money(value, value.isInteger() ? 0 : 2);
  const paid = amount.times(payments.length);
  const cost = between(range.low.bill.gross, range.high.bill.gross);
  const name = format.text(list.name);
  const startsLater = prices !== 'history' && list.validFrom !== UNDATED && list.validFrom > year.from;
  const price = [
    quote === result.current ? t.current(name) : quote.standing === 'available' ? t.assumed(name) : t.yardstick(name),
    varies.price && varies.weather && t.priceEnds,
    startsLater && notices['starts-later']({ code: 'starts-later', firstDay: list.validFrom }),
    yearOf(year.to) > (yearOfPrices(quote.offer, list) ?? yearOf(today)) && t.january,
  ];
  const use = [
    soFar && t.fromReading(inKwh(soFar.kwh), format.day(soFar.on)),
    result.points.length > 1 && t.firstPoint,
    varies.weather && t.winters,
  ];
  return (
    <div>
      <p className="font-semibold">{t.title(format.period(year))}</p>
      <Facts>
        <Fact name="year-kwh" label={t.use} value={kwh.toFixed()} note={use.filter(Boolean).join(' ')}>
          {about(inKwh(kwh.toSignificantDigits(KWH_DIGITS)))}
        </Fact>
        <Fact
          name="year-cost"
          label={withAid ? t.costWithoutAid : t.cost}
          value={bill.gross}
          span={cost}
          note={price.filter(Boolean).join(' ')}
        >
          {roughly(bill.gross, format)}
        </Fact>
        <Fact label={t.advances(payments.length, euros(amount))} value={paid}>
          {euros(paid)}
        </Fact>
      </Facts>
      {list.validFrom !== UNDATED && (
        <PriceAge validFrom={list.validFrom} freshness={freshnessOf(quote.offer, list, today)} />
      )}
    </div>
  );
}
