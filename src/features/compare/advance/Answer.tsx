import type { ReactNode } from 'react';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import type { Forecast } from './forecast.ts';
import { advanceMessages } from './messages/advance.ts';
import { aboutAdvance, sentenceOf, settlementSpan } from './sentence.ts';

interface CaseProps {
  outlook: AdvanceOutlook;
  /** When it holds. */
  label?: string;
  /** What the names of its figures end in. */
  suffix?: string;
  className?: string;
}

function Case({ outlook, label, suffix = '', className = 'sm:text-lg' }: CaseProps): ReactNode {
  const t = useMessages(advanceMessages).answer;
  const format = useFormat();
  const [lead, settlement, ends, link, advance] = sentenceOf(outlook, format);
  const { remaining, payments } = outlook;
  return (
    <div>
      {label && <p className="text-sm font-semibold text-muted">{label}</p>}
      <p className={className}>
        {lead}
        <NamedFigure name={`settlement${suffix}`} value={outlook.settlement} span={settlementSpan(outlook)} as="strong">
          {settlement}
        </NamedFigure>
        <span className="text-sm text-muted">{ends}</span>
        {link}
        <NamedFigure name={`even-advance${suffix}`} value={outlook.evenAdvance} as="strong">
          {advance}
        </NamedFigure>
        .
      </p>
      {remaining && (
        <p className="mt-1 text-sm">
          {t[remaining.atMonthlyFee ? 'remainingAtFee' : 'remaining'](
            payments.length - remaining.count,
            remaining.count,
          )}{' '}
          <NamedFigure name={`remaining-advance${suffix}`} value={remaining.amount} as="strong">
            {aboutAdvance(remaining.amount, format)}
          </NamedFigure>
          .
        </p>
      )}
    </div>
  );
}

/** Its field may be far below. */
const toConsumption = (): void => document.querySelector<HTMLElement>('input[name="consumption"]')?.focus();

export function Answer({ forecast, yearlyKwh }: { forecast: Forecast; yearlyKwh: Decimal }): ReactNode {
  const { outlook, withAid, aidEnds, aidUntil } = forecast;
  const t = useMessages(advanceMessages).cases;
  const format = useFormat();
  return (
    <div className="space-y-3">
      {withAid && <Case outlook={withAid} label={t.withAid} suffix="-with-aid" />}
      <Case outlook={outlook} label={withAid ? t.withoutAid : aidEnds && t.samePrice} />
      {aidEnds && aidUntil && (
        <Case outlook={aidEnds} label={t.aidEnds(format.day(aidUntil))} suffix="-without-aid" className="" />
      )}
      <p className="text-sm text-muted">
        {withAid && aidUntil && `${t.aidUntil(format.day(aidUntil))} `}
        {t.yearly(format.quantity(yearlyKwh, 'kWh', 0))}{' '}
        <button type="button" className="link min-h-6 print:hidden" onClick={toConsumption}>
          {t.change}
        </button>
      </p>
    </div>
  );
}
