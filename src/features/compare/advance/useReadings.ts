import { useEffect, useMemo } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { useFormat } from '../../../i18n/language.ts';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { NO_LINK_READINGS } from '../../../state/link/advanceParameters.ts';
import { savedConsumption } from '../../../state/saved/savedConsumption.ts';
import { useStore } from '../../../state/saved/store.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import {
  asLinkReadings,
  hasReadings,
  type LinkReadings,
  type ReadingContext,
  type ReadingFault,
  type Readings,
  readingsInDiary,
  readingsInLink,
  withReadings,
} from './readings.ts';
import type { Keeping } from './useKeeping.ts';

export interface YearReadings extends Readings {
  /** They are the link's, and not the diary's. */
  inLink: boolean;
  /** Gives the reason, with nothing changed, if they cannot be added. */
  add: (more: LinkReadings) => ReadingFault | { code: 'misfit' } | undefined;
}

/** Puts readings into the diary, if they fit. */
function enter(readings: readonly LinkReadings[], context: ReadingContext): boolean {
  const start = savedConsumption.read().data;
  const next = readings.reduce<typeof start | undefined>(
    (diaries, it) => diaries && withReadings(diaries, it, context),
    start,
  );
  if (next) savedConsumption.update(() => next);
  return next !== undefined;
}

export function useReadings({ from, to }: Period, scenario: Scenario | undefined, keeping: Keeping): YearReadings {
  const format = useFormat();
  const { profiles } = useCatalogue();
  const setTexts = useSetTexts();
  const converting = useParameters('town', 'correction', 'calorific');
  const linked = useParameters('yearReading', 'soFarReading', 'soFarKwh', 'soFarOn');
  const diaries = useStore(savedConsumption).data;
  const context = useMemo(
    (): ReadingContext | undefined =>
      scenario && { ...scenario, year: { from, to }, profiles, conversion: conversionOf(converting) },
    [scenario, from, to, profiles, converting],
  );
  const inLink = hasReadings(linked);
  // Beside someone else's figures, the visitor's own readings would make no sense.
  const isOwnYear = keeping.kept || keeping.savedAmount === undefined;
  const readings = useMemo((): Readings => {
    if (!context) return {};
    return inLink ? readingsInLink(linked, context) : isOwnYear ? readingsInDiary(diaries, context) : {};
  }, [context, inLink, linked, isOwnYear, diaries]);

  // Where nothing can be saved, the link is what lasts.
  const savesToDiary = isOwnYear && !keeping.trouble;
  const movable = savesToDiary && keeping.kept && inLink && !readings.fault;
  useEffect(() => {
    if (movable && context && enter([linked], context)) setTexts(NO_LINK_READINGS);
  }, [movable, linked, context, setTexts]);

  function add(more: LinkReadings): ReturnType<YearReadings['add']> {
    if (!context) return { code: 'misfit' };
    const earlier = more.yearReading ?? readings.meter?.latest.value.toFixed();
    const { fault } = readingsInLink({ ...more, yearReading: earlier }, context);
    if (fault) return fault;
    if (savesToDiary && enter([linked, more], context)) {
      setTexts(NO_LINK_READINGS);
      keeping.claim();
      return undefined;
    }
    if (savesToDiary && !inLink) return { code: 'misfit' };
    const { yearReading = asLinkReadings(readings, context.year).yearReading, soFarReading, soFarOn } = more;
    const typed = (value?: string): string => (value ? format.typed(new Decimal(value)) : '');
    setTexts({
      yearReading: typed(yearReading),
      soFarReading: typed(soFarReading),
      soFarOn: soFarOn ?? linked.soFarOn ?? '',
    });
    return undefined;
  }

  return { ...readings, inLink, add };
}
