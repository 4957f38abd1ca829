import { defineMessages, enPlural } from '../../../i18n/wording.ts';

export const homeEstimateMessages = defineMessages({
  sk: {
    advance: 'Koľko platíte mesačne',
    rough: (range: string, count: number) =>
      `Veľmi hrubý odhad: ${range} ročne, ak preddavok platíte ${count}-krát do roka a je nastavený správne.`,
    noRough: 'Z tejto sumy spotrebu neodhadneme: je nižšia než mesačný poplatok alebo privysoká pre naše cenníky.',
    useMiddle: (kwh: string) => `Použiť stred, ${kwh}`,
    byHome: 'Alebo podľa domácnosti',
    area: 'Plocha vykurovaná plynom',
    people: 'Počet osôb',
    hotWater: 'Plynom ohrievame vodu',
    cooking: 'Na plyne varíme',
    use: (kwh: string) => `Použiť odhad ${kwh}`,
    rule: (m2: string, water: string, cooking: string) =>
      `Hrubý odhad podľa jedného z predajcov, na rok: ${m2} na m², ${water} na osobu za teplú vodu a ${cooking} za varenie.`,
  },
  en: {
    advance: 'What you pay a month',
    rough: (range, count) =>
      `A very rough guess: ${range} a year, if you pay ${enPlural(count, 'advance')} a year and they are set right.`,
    noRough:
      'We cannot guess from this amount: it does not cover the monthly fee, or is beyond the prices that we hold.',
    useMiddle: (kwh) => `Use the middle, ${kwh}`,
    byHome: 'Or from your home',
    area: 'Floor area heated by gas',
    people: 'Number of people',
    hotWater: 'We heat water with gas',
    cooking: 'We cook with gas',
    use: (kwh) => `Use the estimate of ${kwh}`,
    rule: (m2, water, cooking) =>
      `A retailer’s rule of thumb, for a year: ${m2} per m², ${water} per person for hot water and ${cooking} for cooking.`,
  },
});
