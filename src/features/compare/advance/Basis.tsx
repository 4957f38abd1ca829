import type { ReactNode } from 'react';
import type { Forecast } from '../../../engine/advance/forecast.ts';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { between } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Note } from '../../../ui/Note.tsx';
import type { Result } from '../result/result.ts';
import { basisMessages, warningMessages } from './messages/basis.ts';
import { aboutAdvance, euros } from './sentence.ts';

interface Props {
  forecast: Forecast;
  result: Result;
}

/** Our own bound: no winter halves or doubles a year, but a slip of one digit does. */
const UNLIKELY_FACTOR = 2;
const KWH_DIGITS = 3;

/** What would make the answer wrong, and what it means for the tariff. */
export function Warnings({ forecast: { outlook }, result: { scenario, quotes } }: Props): ReactNode {
  const t = useMessages(warningMessages);
  const format = useFormat();
  const { kwh, soFar, heading, rates } = outlook;
  const { yearlyKwh } = scenario;
  const unlikely = soFar && (kwh.gt(yearlyKwh.times(UNLIKELY_FACTOR)) || kwh.lt(yearlyKwh.div(UNLIKELY_FACTOR)));
  const billed = quotes.filter((quote) => rates.some(({ offer }) => offer.id === quote.offer.id));
  const warnings = [
    unlikely && t.unlikely(format.quantity(yearlyKwh, 'kWh', 0)),
    heading && t.heading(heading.from, heading.to),
    billed.some((quote) => quote.bill && quote.withNetwork) && t.network,
    rates.some(({ list, why }) => list.kind === 'last-resort' && why === 'current') && t.lastResort,
  ].filter(Boolean);
  return warnings.length > 0 && <Note tone="warning">{warnings.join(' ')}</Note>;
}

/** The advances that the answer does not ask anyone to act on. */
function OtherAdvances({ forecast: { outlook, withAid, aidEnds } }: Pick<Props, 'forecast'>): ReactNode {
  const t = useMessages(basisMessages);
  const format = useFormat();
  const even = (suffix: string, label: string, { evenAdvance }: AdvanceOutlook): ReactNode => (
    <Fact name={`even-advance${suffix}`} label={label} value={evenAdvance}>
      {roughly(evenAdvance.ceil(), format)}
    </Fact>
  );
  if (!outlook.remaining && !aidEnds) return null;
  return (
    <Fold keep title={t.otherAdvances} className="text-sm">
      <Facts>
        {withAid?.remaining && even('-with-aid', `${t.even}, ${t.withAid}`, withAid)}
        {outlook.remaining && even('', withAid ? `${t.even}, ${t.withoutAid}` : t.even, outlook)}
        {aidEnds && even('-without-aid', `${t.even}, ${t.ifAidEnds}`, aidEnds)}
        {aidEnds?.remaining && (
          <Fact
            name="remaining-advance-without-aid"
            label={`${t.remaining}, ${t.ifAidEnds}`}
            value={aidEnds.remaining.amount}
          >
            {aboutAdvance(aidEnds.remaining, format)}
          </Fact>
        )}
      </Facts>
    </Fold>
  );
}

/** Its field may be far below. */
const toConsumption = (): void => document.querySelector<HTMLElement>('input[name="consumption"]')?.focus();

/** The three figures behind the answer, and what each rests on. */
export function Basis({ forecast, result }: Props): ReactNode {
  const t = useMessages(basisMessages);
  const { about } = useMessages(terms);
  const format = useFormat();
  const { year, kwh, bill, range, soFar, settlement, varies } = forecast.outlook;
  const inKwh = (value: Decimal): string => format.quantity(value, 'kWh', 0);
  const advances = bill.gross.minus(settlement);
  const use = [
    soFar && t.fromReading(inKwh(soFar.kwh), format.day(soFar.on)),
    result.points.length > 1 && t.firstPoint,
    varies.weather && t.winters,
    t.yearly(inKwh(result.scenario.yearlyKwh)),
  ];
  const useNote = (
    <>
      {use.filter(Boolean).join(' ')}{' '}
      <button type="button" className="link min-h-6 print:hidden" onClick={toConsumption}>
        {t.change}
      </button>
    </>
  );
  return (
    <div>
      <p className="font-semibold">{t.title(format.period(year))}</p>
      <Facts>
        <Fact name="year-kwh" label={t.use} value={kwh.toFixed()} note={useNote}>
          {about(inKwh(kwh.toSignificantDigits(KWH_DIGITS)))}
        </Fact>
        <Fact
          name="year-cost"
          label={forecast.withAid ? `${t.cost}, ${t.withoutAid}` : t.cost}
          value={bill.gross}
          span={between(range.low.bill.gross, range.high.bill.gross)}
          note={varies.price && (varies.weather ? `${t.middle} ${t.priceEnds}` : t.middle)}
        >
          {roughly(bill.gross, format)}
        </Fact>
        <Fact label={t.advances} value={advances}>
          {euros(advances, format)}
        </Fact>
      </Facts>
      <OtherAdvances forecast={forecast} />
    </div>
  );
}
