import type { ReactNode } from 'react';
import { monthOf } from '../../engine/basics/calendar.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { type LastResort, shareFrom } from '../../engine/lastResort/lastResort.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import { Note } from '../../ui/Note.tsx';
import { RatesAge } from '../../ui/prices/RatesAge.tsx';
import { doubtMessages } from './messages/answer.ts';

/** Which prices the total rests on, and which of them we lack. */
export function Doubts({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(doubtMessages);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const { offer, period, rates, scenario, startingRateKnown, unpricedReset, withoutAid } = supply;
  const shareAfter = (day: string): string =>
    format.percent(shareFrom(supply, day).toDecimalPlaces(2, Decimal.ROUND_UP));
  const warnings = [
    !startingRateKnown && t.month(format.month(monthOf(period.from)), format.day(rates[0]!.list.validFrom)),
    !startingRateKnown && t.enterRate,
    unpricedReset && t.reset(format.day(unpricedReset), shareAfter(unpricedReset)),
    ...supply.notices
      .filter(({ code }) => code === 'over-band-surcharge' || (code === 'cap-carried-on' && !withoutAid))
      .map((notice) => word(wording, notice)),
  ].filter(Boolean);
  return (
    <>
      {warnings.length > 0 && (
        <div data-warning={startingRateKnown ? undefined : 'dpi-month'}>
          <Note tone="warning">{warnings.join(' ')}</Note>
        </div>
      )}
      {startingRateKnown && (
        <div>
          {offer.toldRate && (
            <p className="text-sm text-muted">
              {word(wording, { code: 'told-rate', rate: offer.toldRate })}{' '}
              {supply.notices.some(({ code }) => code === 'cap-applied') && t.capped} {t.restFromList}
            </p>
          )}
          <RatesAge offer={offer} rates={rates} today={scenario.today} />
        </div>
      )}
    </>
  );
}
