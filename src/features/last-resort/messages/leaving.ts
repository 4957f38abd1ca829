/** What leaving sooner or later comes to. */
import { defineMessages } from '../../../i18n/wording.ts';

export const leavingMessages = defineMessages({
  sk: {
    title: 'Môžem odísť skôr?',
    rule: 'Áno, stačí podpísať novú zmluvu (bod 2.15). Koniec môžete SPP aj písomne oznámiť: DPI sa skončí najskôr v ďalší pracovný deň po doručení (bod 2.13). Urobte to, až keď máte novú zmluvu istú.',
    byHand: (day: string) => `Ak oznámenie odovzdáte ${day}, DPI sa skončí najskôr`,
    latest: 'Zostať môžete najdlhšie do',
    byPost: 'Ak ho v ten deň pošlete poštou',
    difference: 'Rozdiel pri skoršom odchode',
    tooClose: 'nevieme určiť',
    settle: 'Rozhodnú presné ceny novej zmluvy.',
    rough: 'Závisí to od skutočnej ceny DPI.',
    atLeast: (amount: string) => `aspoň ${amount}`,
    regulated: 'Môžete mať regulovanú cenu. Zadajte ju z ponuky dodávateľa a odchod prepočítame.',
    saved: 'Skorším odchodom ušetríte',
    lost: 'Skorší odchod vás bude stáť navyše',
    against: (name: string) =>
      `Porovnávame ponuku „${name}“ s celými šiestimi mesiacmi v DPI. Sumy sú s DPH. Peniaze vrátené od SPP tu nepočítame.`,
    howTo: 'Deň odchodu zadáte vo formulári hore, v časti o skoršom odchode.',
  },
  en: {
    title: 'Can I leave early?',
    rule: 'Yes, by a new contract (clause 2.15) or by written notice to SPP, which takes effect no sooner than the working day after delivery (clause 2.13). Give notice only once your new supply is certain.',
    byHand: (day) => `Earliest end if you hand in notice on ${day}`,
    latest: 'You could stay until',
    byPost: 'If you post it on that day',
    difference: 'The difference if you leave early',
    tooClose: 'too close to call',
    settle: 'The new contract’s exact prices would settle it.',
    rough: 'It depends on the real price of DPI.',
    atLeast: (amount) => `at least ${amount}`,
    regulated:
      'You can have a regulated price. Enter it from a supplier’s offer, and we will work out leaving with it.',
    saved: 'Leaving early saves you',
    lost: 'Leaving early costs you an extra',
    against: (name) => `Against all six months on DPI, with “${name}”, including VAT and before any refund.`,
    howTo: 'Enter your leaving day in the form above, under leaving early.',
  },
});
