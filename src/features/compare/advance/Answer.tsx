import type { ReactNode } from 'react';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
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
  const [lead, settlement, link, advance] = sentenceOf(outlook, format);
  const { remaining, payments } = outlook;
  return (
    <div>
      {label && <p className="text-sm font-semibold text-muted">{label}</p>}
      <p className={className}>
        {lead}
        <NamedFigure name={`settlement${suffix}`} value={outlook.settlement} span={settlementSpan(outlook)} as="strong">
          {settlement}
        </NamedFigure>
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

export function Answer({ forecast: { outlook, withAid, aidEnds } }: { forecast: Forecast }): ReactNode {
  const t = useMessages(advanceMessages).cases;
  const format = useFormat();
  return (
    <div className="space-y-3">
      {withAid && <Case outlook={withAid} label={t.withAid} suffix="-with-aid" />}
      <Case outlook={outlook} label={withAid ? t.withoutAid : aidEnds && t.samePrice} />
      {aidEnds && (
        <Case
          outlook={aidEnds.outlook}
          label={t.aidEnds(format.day(aidEnds.until))}
          suffix="-without-aid"
          className=""
        />
      )}
    </div>
  );
}
