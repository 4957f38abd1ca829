import type { Decimal } from '../basics/money.ts';

/** Yearly kWh of typical households (ÚRSO, January 2026). */
export const TYPICAL_KWH = { cooking: '560', hotWater: '10000', heating: '21000' } as const;

/** A retailer's rule of thumb, in kWh a year. */
export const RULE_OF_THUMB_KWH = { perHeatedM2: 110, hotWaterPerPerson: 1400, cookingPerPerson: 200 } as const;

export interface Home {
  heatedM2: Decimal;
  people: Decimal;
  hotWater: boolean;
  cooking: boolean;
}

export function estimateYearlyKwh({ heatedM2, people, hotWater, cooking }: Home): Decimal {
  const { perHeatedM2, hotWaterPerPerson, cookingPerPerson } = RULE_OF_THUMB_KWH;
  const perPerson = (hotWater ? hotWaterPerPerson : 0) + (cooking ? cookingPerPerson : 0);
  return heatedM2.times(perHeatedM2).plus(people.times(perPerson)).round();
}
