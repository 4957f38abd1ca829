import type { Cause } from '../../../engine/invoice/causes.ts';
import type { InvoiceRefusal } from '../../../engine/invoice/invoice.ts';
import { en, sk } from '../../../i18n/format.ts';
import { dayMessages } from '../../../i18n/messages/days.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';

/** Fields that make sense only together. */
export type Incomplete = { code: 'need-readings' | 'need-removal' | 'need-change-day' | 'need-total' | 'need-list' };

export const invoiceRefusals = defineMessages<Wording<InvoiceRefusal | Incomplete>>({
  sk: {
    'ends-before-start': () => dayMessages.sk.endsBeforeStart,
    'lock-after-start': () => 'Posledná inštancia sa nemohla začať neskôr než fakturované obdobie.',
    'readings-fall': () => 'Konečný stav je nižší než začiatočný. Ak vám menili plynomer, zadajte spotrebu v kWh.',
    'reading-out-of-range': () => 'Údaj pri zmene ceny nesedí so stavmi či spotrebou za celé obdobie.',
    'reading-day-outside': () => 'Zmena ceny musí byť po prvom dni obdobia a najneskôr v jeho posledný deň.',
    'removal-outside': () =>
      'Aspoň jeden deň bez plynomera musí byť v období faktúry a posledný nesmie byť pred prvým.',
    'gas-without-meter': () => 'Spotreba pripadá len na dni bez plynomera. Opravte dni alebo spotrebu.',
    'need-readings': () => 'Zadajte začiatočný aj konečný stav plynomera.',
    'need-removal': () => 'Zadajte prvý aj posledný deň bez plynomera.',
    'need-change-day': () => 'K údaju pri zmene ceny zadajte aj jej dátum.',
    'need-total': () => 'K spotrebe pred zmenou ceny zadajte aj spotrebu za celé obdobie.',
    'need-list': () => 'Vyberte cenník, alebo zadajte mesačný poplatok aj cenu za kWh zo zmluvy.',
  },
  en: {
    'ends-before-start': () => dayMessages.en.endsBeforeStart,
    'lock-after-start': () => 'Last resort cannot have begun after the billed period did.',
    'readings-fall': () => 'The closing reading is below the opening one. If the meter was replaced, enter kWh.',
    'reading-out-of-range': () =>
      'The figure at the price change does not fit the whole period’s readings or consumption.',
    'reading-day-outside': () => 'The price change must be after the period’s first day and no later than its last.',
    'removal-outside': () =>
      'At least one day without a meter must be in the period, and the last cannot precede the first.',
    'gas-without-meter': () => 'The consumption falls only on days without a meter. Correct the days or the amount.',
    'need-readings': () => 'Enter both the opening and the closing reading.',
    'need-removal': () => 'Enter both the first and the last day without a meter.',
    'need-change-day': () => 'Enter the date of the price change as well.',
    'need-total': () => 'Enter the whole period’s consumption as well as that before the price change.',
    'need-list': () => 'Choose a price list, or enter both the monthly fee and the price per kWh of your contract.',
  },
});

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
