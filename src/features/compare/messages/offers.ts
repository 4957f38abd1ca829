import { defineMessages } from '../../../i18n/wording.ts';

export const explanationMessages = defineMessages({
  sk: {
    monthly: 'Priemerne mesačne',
    effective: 'Za kWh s poplatkami',
    difference: (name: string) => `Oproti „${name}“`,
    againstCurrent: 'Oproti súčasnej',
    dearer: (amount: string) => `drahšie aspoň o ${amount}`,
    cheaper: (amount: string) => `lacnejšie aspoň o ${amount}`,
    tooClose: 'príliš tesné',
    printed: 'Zverejnená sadzba',
    ours: 'Náš odhad.',
    scenarios: 'Oba konce sú scenáre, nie zaručené hranice.',
    end: { low: 'Výpočet dolného konca', high: 'Výpočet horného konca' },
  },
  en: {
    monthly: 'Monthly average',
    effective: 'Per kWh with fees',
    difference: (name) => `Against “${name}”`,
    againstCurrent: 'Against your current offer',
    dearer: (amount) => `at least ${amount} more`,
    cheaper: (amount) => `at least ${amount} less`,
    tooClose: 'too close to call',
    printed: 'A printed rate',
    ours: 'Our estimate.',
    scenarios: 'The two ends are scenarios, not proven bounds.',
    end: { low: 'The bill at the low end', high: 'The bill at the high end' },
  },
});
