import { useMemo } from 'react';
import { oddYear } from '../../../../engine/consumption/plausibility.ts';
import type { Choice } from '../../../../input/measurements/table/findings.ts';
import { type Trial, trialOf } from '../../../../input/measurements/table/year/trial.ts';
import { isBulk } from '../../../../input/measurements/units.ts';
import { conversionOf } from '../../../../state/form/fieldTexts.ts';
import { useParameters } from '../../../../state/form/LinkForm.tsx';
import { useToday } from '../../../../state/today.ts';
import { useCatalogue } from '../../../../state/useCatalogue.ts';

export interface ChoiceTrial extends Trial {
  odd?: 'too-high' | 'too-low';
}

/** The year that a choice would give this visitor, in their town and with their calorific value. */
export function useTrial(choice: Choice | undefined): ChoiceTrial | undefined {
  const today = useToday();
  const { profiles } = useCatalogue();
  const link = useParameters('town', 'correction', 'calorific', 'profile', 'customer');
  return useMemo(() => {
    if (!choice) return undefined;
    const trial = trialOf(choice.filled, conversionOf(link), today, profiles, link.profile);
    const bulk = isBulk(choice.filled.diary.unit);
    return { ...trial, odd: trial.year && oddYear(trial.year.yearlyKwh, link.customer ?? 'household', bulk) };
  }, [choice, link, today, profiles]);
}
