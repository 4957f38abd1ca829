import { defineMessages } from '../../../i18n/wording.ts';

export const explanationMessages = defineMessages({
  sk: {
    monthly: 'Priemerne mesačne',
    effective: 'Za kWh aj s poplatkami',
    difference: (name: string) => `Oproti „${name}“`,
    againstCurrent: 'Oproti súčasnej',
    dearer: (amount: string) => `drahšie aspoň o ${amount}`,
    cheaper: (amount: string) => `lacnejšie aspoň o ${amount}`,
    tooClose: 'nevieme určiť',
    printed: 'Zverejnená cena',
    ours: 'Náš odhad.',
    scenarios: 'Skutočná suma môže byť aj mimo tohto rozpätia.',
    end: { low: 'Výpočet nižšieho odhadu', high: 'Výpočet vyššieho odhadu' },
  },
  en: {
    monthly: 'Monthly average',
    effective: 'Per kWh with fees',
    difference: (name) => `Against “${name}”`,
    againstCurrent: 'Against your current offer',
    dearer: (amount) => `at least ${amount} more`,
    cheaper: (amount) => `at least ${amount} less`,
    tooClose: 'too close to call',
    printed: 'A published price',
    ours: 'Our estimate.',
    scenarios: 'The real amount may lie outside this range.',
    end: { low: 'The low estimate, line by line', high: 'The high estimate, line by line' },
  },
});
