import type { Cause } from '../../../engine/invoice/causes.ts';
import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

export const causeMessages = defineMessages<Wording<Cause>>({
  sk: {
    'other-tariff': ({ tariff }) => `Suma zodpovedá tarife ${tariff}.`,
    'other-version': ({ validFrom }) => `Suma zodpovedá cenníku od ${sk.day(validFrom)} použitému na celé obdobie.`,
    'other-vat': ({ rate }) => `Suma zodpovedá DPH ${sk.percent(rate)} za celé obdobie.`,
    'cap-missing': () => 'Dodávateľ neuplatnil štátny strop ceny.',
    'cap-granted': () => 'Dodávateľ uplatnil štátny strop ceny. Možno naň máte nárok.',
    'lock-ignored': () => 'Suma zodpovedá novšiemu cenníku, nie cene z prvého dňa.',
    'not-repriced': () => 'Dodávateľ neúčtoval vyššiu tarifu, hoci spotreba prekročila hranicu.',
    'vat-missing': () => 'Zadaná suma je bez DPH.',
    'vat-twice': () => 'DPH je započítaná dvakrát.',
    'excise-added': () => 'Suma obsahuje spotrebnú daň, od ktorej ste oslobodení.',
    'excise-missing': () => 'Suma neobsahuje spotrebnú daň.',
    'whole-months': () => 'Poplatok za neúplné mesiace je účtovaný celý.',
    'fee-not-waived': () => 'Poplatok je účtovaný aj za dni bez plynomera.',
    'no-correction': () => 'Objem nebol vynásobený prepočítacím číslom.',
    'balance-entered': () =>
      'Zadali ste zrejme nedoplatok alebo preplatok. Zadajte celú sumu pred odpočítaním preddavkov.',
    'm3-as-kwh': () => 'Zadali ste zrejme m³ namiesto kWh. Zadajte kWh z faktúry alebo stavy plynomera.',
    'other-split': () => 'Spotreba môže byť inak rozdelená medzi starú a novú cenu. Doplňte údaj pri zmene ceny.',
  },
  en: {
    'other-tariff': ({ tariff }) => `The amount fits tariff ${tariff}.`,
    'other-version': ({ validFrom }) => `The amount fits the list of ${en.day(validFrom)} used for the whole period.`,
    'other-vat': ({ rate }) => `The amount fits VAT of ${en.percent(rate)} for the whole period.`,
    'cap-missing': () => 'The supplier did not apply the state’s price cap.',
    'cap-granted': () => 'The supplier applied the state’s price cap. You may be entitled to it.',
    'lock-ignored': () => 'The amount fits a newer list, not the first day’s price.',
    'not-repriced': () => 'The supplier did not bill the higher tariff, although consumption passed the limit.',
    'vat-missing': () => 'The amount entered is without VAT.',
    'vat-twice': () => 'VAT is counted twice.',
    'excise-added': () => 'The amount includes excise, from which you are exempt.',
    'excise-missing': () => 'The amount leaves out excise.',
    'whole-months': () => 'Part months are charged the whole fee.',
    'fee-not-waived': () => 'The fee is charged for the days without a meter too.',
    'no-correction': () => 'The volume was not multiplied by the correction number.',
    'balance-entered': () =>
      'You seem to have entered the under- or overpayment. Enter the whole amount before advances.',
    'm3-as-kwh': () => 'You seem to have entered m³ as kWh. Enter the invoice’s kWh, or the meter readings.',
    'other-split': () =>
      'The gas may be split differently between the old and new price. Add the figure at the change.',
  },
});
