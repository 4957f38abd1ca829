import { addMonths, type Day, monthOf } from '../../../engine/basics/calendar.ts';
import { UNDATED } from '../../../engine/basics/catalogue.ts';
import { defaultPriceDay, firstPriceDay } from '../../../engine/consumption/scenario.ts';
import { aidHasEnded } from '../../../engine/prices/aid.ts';
import { useParameters } from '../../form/LinkForm.tsx';
import { useToday } from '../../today.ts';
import { useCatalogue } from '../../useCatalogue.ts';

/** The first day that the screen prices. An invoice with no period yet may be of any day. */
export function useAidDay(): Day {
  const today = useToday();
  const link = useParameters('view', 'from', 'start', 'prices');
  const { view, from, prices, start = addMonths(monthOf(today), 1) } = link;
  if (view === 'bill-check') return from ?? UNDATED;
  if (view === 'last-resort') return from ?? today;
  return firstPriceDay({ start, prices: prices ?? defaultPriceDay({ start, today }) });
}

/** Once the data says that there is no aid, the answer changes nothing. */
export function useAsksAboutAid(): boolean {
  return !aidHasEnded(useCatalogue().aid, useAidDay());
}
