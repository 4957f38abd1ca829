import { yearOf } from '../../../engine/basics/calendar.ts';
import type { TaxRate } from '../../../engine/basics/catalogue.ts';
import { en, sk } from '../../../i18n/format.ts';
import { defineMessages } from '../../../i18n/wording.ts';
import type { Held } from '../held.ts';

/** A sentence that the data does not bear out is left out, and so is a step with no sentence. */
type Step = [title: string, ...sentences: (string | false | undefined)[]];

/** "23 %, from 1 Jan 2027 25 %" */
function changes(rates: TaxRate[], write: (rate: string) => string, from: (day: string) => string): string {
  return rates.map(({ validFrom, rate }, index) => (index > 0 ? `${from(validFrom)} ` : '') + write(rate)).join(', ');
}

const skFrom = (day: string): string => `od ${sk.day(day)}`;
const enFrom = (day: string): string => `from ${en.day(day)}`;

export const stepMessages = defineMessages<(held: Held) => Step[]>({
  sk: ({ vat, excise, profiles, profilesChecked, estimates, aid, lastResortMonth, networkYears }) => [
    [
      'Tarifa',
      'Tarifu určí ročná spotreba a jej cena platí pre všetok plyn. Spotreba presne na hranici patrí ešte do nižšej tarify. Každý cenník má vlastné hranice. Ak máte v zmluve inú tarifu, platí tá zo zmluvy.',
    ],
    [
      'Ročná suma',
      'Počet mesiacov násobíme mesačným poplatkom a spotrebu cenou za kWh, oboje bez DPH. Každý riadok zaokrúhlime na cent a zo súčtu vypočítame DPH',
      `(${changes(vat, sk.percent, skFrom)}).`,
      `Firmám pripočítame spotrebnú daň (${changes(excise, sk.energyRate, skFrom)}), domácnosti ju neplatia.`,
    ],
    [
      'Mesiace',
      `Spotrebu delíme na mesiace podľa typického priebehu roka. ${sk.text(profiles.title)}.`,
      profilesChecked &&
        'Pri kúrení sme ho porovnali so spotrebou slovenských domácností v roku 2025: podiel štvrťroka sa líši najviac o 1,3 percentuálneho bodu. Pri varení overený nie je.',
      'Súčet mesiacov sedí s ročnou sumou na cent.',
    ],
    [
      'Ktoré ceny',
      'Berieme ceny a dane platné v prvý porovnávaný deň (ak už prešiel, tak dnešné) a počítame s nimi dvanásť mesiacov. Cenník zverejnený v decembri na január sa preto počíta hneď. Nie je to predpoveď. V nastaveniach si zvolíte iný deň alebo ceny platné v jednotlivých dňoch.',
    ],
    [
      'Ceny z rôznych rokov',
      'Ceny sa zvyčajne menia v januári. Len čo si môžete kúpiť plyn podľa cenníka na porovnávaný rok, staršie cenníky a odhady ostanú iba na porovnanie. Cenu s energopomocou nahradí len nový cenník s energopomocou alebo jej koniec. Cena z vašej faktúry patrí do roka, v ktorom platila.',
    ],
    [
      'Odhady',
      estimates.length > 0 &&
        'Odhad používame, len kým pre vás nemáme skutočný cenník dodávateľa. Prepravu a skladovanie v ňom nepoznáme presne, preto ukazujeme rozpätie. Lacnejšiu ponuku určíme, len ak je od rozpätia ďalej než o 1 %.',
      ...estimates.map((it) => `„${sk.text(it.name)}“ je na rok ${yearOf(it.validFrom)}.`),
      estimates.length > 0 && 'Z čoho odhad vychádza, nájdete v Cenníkoch.',
    ],
    [
      'Energopomoc',
      ...aid.map((period) =>
        period.ended
          ? `Od ${sk.day(period.validFrom)} sa neposkytuje a všetkým počítame cenu bez nej.`
          : `Je schválená od ${sk.day(period.validFrom)} do ${sk.day(period.until)}.`,
      ),
      aid.length > 0 &&
        !aid.at(-1)!.ended &&
        'Ak aspoň šesť porovnávaných mesiacov leží za týmto dňom, ukážeme aj celý rok bez nej. Pri regulovanej cene vám ostane u každého dodávateľa; kde cenu s ňou nemáme, uvádzame cenu bez nej ako najvyššiu možnú. Prechodom na neregulovanú cenu ju stratíte.',
    ],
    [
      'Distribúcia, preprava a skladovanie',
      'Ak cenník alebo ponuka uvádza len cenu obchodníka (za samotný plyn), pripočítame ich v cenách toho istého roka.',
      networkYears.length > 0 &&
        `Máme ich na ${networkYears.length > 1 ? 'roky' : 'rok'} ${networkYears.join(', ')}; pre iný rok použijeme najbližšie a upozorníme na to.`,
      'Ak zadáte takú nízku cenu, že v nej asi chýbajú, opýtame sa a ukážeme obe sumy.',
    ],
    [
      'Dodávka poslednej inštancie (DPI)',
      'Cena obchodníka sa určuje nanovo pre každý mesiac, v ktorom sa dodávka začne.',
      lastResortMonth && `Najnovší cenník máme na ${sk.month(lastResortMonth)}.`,
      'Pre mesiac, na ktorý cenník nemáme, je suma len približná; presnú dostanete, keď zadáte cenu z oznámenia SPP.',
    ],
    [
      'Z m³ na kWh',
      'Objem z plynomera vynásobíme objemovým prepočítacím číslom a zaokrúhlime na celé m³. Výsledok vynásobíme spaľovacím teplom a zaokrúhlime na celé kWh: desatiny 0 až 5 nadol, 6 až 9 nahor (vyhláška 269/2012 Z. z.).',
    ],
  ],
  en: ({ vat, excise, profiles, profilesChecked, estimates, aid, lastResortMonth, networkYears }) => [
    [
      'Tariff',
      'Yearly consumption picks the tariff, whose price applies to all the gas. Consumption right on a limit belongs to the lower tariff. Each list has its own limits. If your contract names another tariff, that one applies.',
    ],
    [
      'Yearly total',
      'We multiply the months by the monthly fee and the consumption by the price per kWh, both without VAT. Each line is rounded to the cent, and VAT is worked out on their sum',
      `(${changes(vat, en.percent, enFrom)}).`,
      `Businesses pay excise (${changes(excise, en.energyRate, enFrom)}); households do not.`,
    ],
    [
      'Months',
      `We split consumption into months by a typical year. ${en.text(profiles.title)}.`,
      profilesChecked &&
        'By quarter, the heating model is within 1.3 percentage points of what Slovak households used in 2025. The cooking model is unchecked.',
      'The months add up to the yearly total to the cent.',
    ],
    [
      'Which prices',
      'We take the prices and taxes of the first day compared (or today’s, if that has passed) and hold them for twelve months. So a list published in December for January counts at once. This is not a forecast. In the settings you can pick another day, or the prices in force on each day.',
    ],
    [
      'Prices of different years',
      'Prices usually change in January. Once you can buy from a list for the year compared, earlier lists and estimates stay for reference only. The price with energopomoc gives way only to a new aided list, or to the end of the aid. A price from your invoice keeps the year in which it applied.',
    ],
    [
      'Estimates',
      estimates.length > 0 &&
        'An estimate stands in for a supplier’s list only until we hold a real one for you. Its transport and storage are not known exactly, so we show a range, and call an offer cheaper only if it is more than 1% away from it.',
      ...estimates.map((it) => `“${en.text(it.name)}” is for ${yearOf(it.validFrom)}.`),
      estimates.length > 0 && 'The Price lists screen says what each rests on.',
    ],
    [
      'Energopomoc',
      ...aid.map((period) =>
        period.ended
          ? `There is none from ${en.day(period.validFrom)}, and everyone is priced without it.`
          : `It is set from ${en.day(period.validFrom)} to ${en.day(period.until)}.`,
      ),
      aid.length > 0 &&
        !aid.at(-1)!.ended &&
        'Where six or more of the months compared lie past that day, we also show a whole year without it. You keep it with any supplier at a regulated price; where we hold no price with it, we give the price without it as the most that you would pay. Moving to an unregulated price ends it.',
    ],
    [
      'Distribution, transport and storage',
      'Where a list or an offer gives only the trader’s price (for the gas itself), we add these at the prices of the same year.',
      networkYears.length > 0 &&
        `We hold them for ${networkYears.join(', ')}; for another year we take the nearest, and say so.`,
      'If you type a price so low that it may lack them, we ask, and show both totals.',
    ],
    [
      'Last resort (DPI)',
      'The trader’s price is set anew for each month in which supply starts.',
      lastResortMonth && `The newest list that we hold is for ${en.month(lastResortMonth)}.`,
      'For a month whose list we lack, the amount is rough; type the price from SPP’s notice to get the exact one.',
    ],
    [
      'From m³ to kWh',
      'The metered volume is multiplied by the correction number and rounded to whole m³. That is multiplied by the calorific value and rounded to whole kWh: tenths of 0 to 5 down, 6 to 9 up (Decree 269/2012).',
    ],
  ],
});
