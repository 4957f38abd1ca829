/** From the form to the year's forecast, or to the words for why there is none. */
import { useMemo } from 'react';
import { type Forecast, forecastOf } from '../../../engine/advance/forecast.ts';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { buyerOf } from '../../../state/form/scenario.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import type { Result } from '../result/result.ts';
import { advanceMessages } from './messages/advance.ts';
import { readingFaults } from './messages/reading.ts';
import type { Readings } from './readings.ts';

export const YEAR_FIELDS = ['yearFrom', 'advanceCount', 'advancesLeft'] as const;

const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));

export function useForecast(
  { from }: Period,
  { soFar, fault }: Readings,
  result: Result | undefined,
): Forecast | string {
  const t = useMessages(advanceMessages);
  const faults = useMessages(readingFaults);
  const { fix } = useMessages(terms);
  const notices = useMessages(noticeMessages);
  const catalogue = useCatalogue();
  const { link, problems } = useLink();
  return useMemo(() => {
    const refused = (['advanceAmount', 'advancesPaid', ...YEAR_FIELDS] as const).filter((name) => problems[name]);
    if (refused.length > 0) return fix(refused.map((name) => t.fields[name].toLowerCase()).join(', '));
    if (fault) return word(faults, fault);
    if (link.advanceAmount === undefined) return t.prompt;
    if (!result) return t.noResult;

    const { scenario, quotes, current } = result.whole ?? result;
    const payer = {
      input: { ...buyerOf(link, scenario.today), yearlyKwh: scenario.yearlyKwh },
      current: current?.offer,
      ownOffers: quotes.map(({ offer }) => offer).filter(({ own }) => own),
    };
    const advances = {
      amount: link.advanceAmount,
      count: numberOf(link.advanceCount),
      dueDays: link.advanceDays?.split(','),
      paid: link.advancesPaid,
      left: numberOf(link.advancesLeft),
      statedOn: link.advancesOn,
      from,
      soFar,
    };
    const forecast = forecastOf(catalogue, payer, advances, link.protected !== undefined);
    if (!('code' in forecast)) return forecast;
    const why = word<typeof forecast>({ ...notices, ...faults, 'no-offer': () => '' }, forecast);
    return `${why} ${t.noPrice}`.trim();
  }, [catalogue, result, link, problems, from, soFar, fault, t, faults, fix, notices]);
}
