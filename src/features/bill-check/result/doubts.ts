import type { Invoice } from '../../../engine/invoice/invoice.ts';
import { isLastResort, unpricedYearOf } from '../../../engine/lastResort/lastResort.ts';
import { lastPossibleDay } from '../../../engine/lastResort/priceLock.ts';
import type { Format } from '../../../i18n/format.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { doubtMessages } from '../messages/answer.ts';

/** Why the prices used may not be those that the supplier had to bill. */
export function doubtsOf({ input, rates, notices }: Invoice, format: Format): string[] {
  const { language } = format;
  const t = doubtMessages[language];
  const { offer, period, meterRemoved, lockedOn = period.from } = input;
  const { list } = rates.at(-1)!;
  const reason = rates.findLast(({ notTheirs }) => notTheirs)?.notTheirs;
  const lastDay = lastPossibleDay(lockedOn);
  const unpricedYear = offer.own !== 'typed' && !list.archive && unpricedYearOf(rates);
  return [
    list.kind === 'estimate' && t.estimate,
    reason && t[reason === 'aid-ended' ? 'only-for-protected' : reason],
    unpricedYear && dayMessages[language].unpricedYear(unpricedYear),
    isLastResort(offer) && period.to > lastDay && t.overSixMonths(format.day(lastDay)),
    meterRemoved && !list.rules?.feeWaiver && t.waiver,
    ...notices
      .filter(({ code }) => code === 'implausible-rate' || code === 'upper-bound')
      .map((it) => word(noticeMessages[language], it)),
  ].filter((doubt) => typeof doubt === 'string');
}
