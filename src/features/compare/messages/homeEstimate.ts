import { defineMessages } from '../../../i18n/wording.ts';

export const homeEstimateMessages = defineMessages({
  sk: {
    area: 'Plocha vykurovaná plynom',
    people: 'Počet osôb',
    hotWater: 'Plynom ohrievame vodu',
    cooking: 'Na plyne varíme',
    use: (kwh: string) => `Použiť odhad ${kwh}`,
    rule: (m2: string, water: string, cooking: string) =>
      `Hrubý odhad podľa pravidla jedného z predajcov: ${m2} na m², ${water} na osobu za teplú vodu a ${cooking} za varenie.`,
  },
  en: {
    area: 'Floor area heated by gas',
    people: 'Number of people',
    hotWater: 'We heat water with gas',
    cooking: 'We cook with gas',
    use: (kwh) => `Use the estimate of ${kwh}`,
    rule: (m2, water, cooking) =>
      `A rough guide from a retailer’s rule of thumb: ${m2} per m², ${water} per person for hot water and ${cooking} for cooking.`,
  },
});
