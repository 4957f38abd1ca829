import { useMemo } from 'react';
import type { SoFar } from '../../../engine/advance/expectedUse.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import { useFormat } from '../../../i18n/language.ts';
import { writeAmount } from '../../../input/measurements/column.ts';
import type { Diaries } from '../../../input/measurements/diaries.ts';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { savedConsumption } from '../../../state/saved/savedConsumption.ts';
import { useStore } from '../../../state/saved/store.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import type { Plan } from './forecast.ts';
import { savedSoFar, type SavedSoFar } from './savedReadings.ts';

export interface SavedReadings {
  found: SavedSoFar;
  /** The fields hold just what they give. */
  inUse: boolean;
  inM3: boolean;
  take: (soFar: SoFar) => void;
  /** Adds today's state to them, and takes the result. False, with nothing changed, if it does not fit the others. */
  add: (m3: Decimal) => boolean;
}

export function useSavedReadings({ year, soFar }: Plan, scenario: Scenario | undefined): SavedReadings {
  const format = useFormat();
  const { profiles } = useCatalogue();
  const setTexts = useSetTexts();
  const converting = useParameters('town', 'correction', 'calorific');
  const diaries = useStore(savedConsumption).data;
  const { from, to } = year;
  const read = useMemo(() => {
    const context = scenario && { ...scenario, year: { from, to }, profiles, conversion: conversionOf(converting) };
    return (these: Diaries): SavedSoFar => (context ? savedSoFar(these, context) : 'none');
  }, [scenario, from, to, profiles, converting]);
  const found = useMemo(() => read(diaries), [read, diaries]);

  function take({ kwh, on }: SoFar): void {
    setTexts({ soFarKwh: format.typed(kwh), soFarOn: on, soFarReading: '' });
  }

  function add(m3: Decimal): boolean {
    if (!scenario) return false;
    const row = { date: scenario.today, value: writeAmount(m3) };
    const added = (to: Diaries): Diaries => ({ ...to, readings: { ...to.readings, rows: [...to.readings.rows, row] } });
    const next = read(added(diaries));
    if (typeof next === 'string' || next.on !== scenario.today) return false;
    savedConsumption.update(added);
    take(next);
    return true;
  }

  const inUse = typeof found === 'object' && found.on === soFar?.on && found.kwh.eq(soFar.kwh);
  return { found, inUse, inM3: diaries.readings.unit === 'm3', take, add };
}
