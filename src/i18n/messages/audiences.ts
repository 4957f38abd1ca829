import type { Audience } from '../../engine/prices/audience.ts';
import { defineMessages } from '../wording.ts';

export const audienceMessages = defineMessages<Record<Audience, string>>({
  sk: {
    household: 'domácnosti bez energopomoci',
    'aided-household': 'domácnosti s energopomocou',
    business: 'firmy',
    'protected-business': 'firmy so štátnym stropom ceny',
  },
  en: {
    household: 'households without aid',
    'aided-household': 'households with aid',
    business: 'businesses',
    'protected-business': 'protected businesses',
  },
});
