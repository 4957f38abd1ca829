/** What the import has to ask, to warn of, and to refuse. */
import { type Day, yearOf } from '../../../engine/basics/calendar.ts';
import { en, type Language, sk } from '../../../i18n/format.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';
import type { Obstacle } from '../../../input/priceList/assemble/assemble.ts';
import type { Question } from '../../../input/priceList/assemble/answers.ts';
import { type Remark, tariffName } from '../../../input/priceList/found.ts';
import type { ImportProblem } from '../import/pending.ts';
import { listComponents } from '../listComponents.ts';
import { importMessages } from './importing.ts';
import { priceListMessages } from './screen.ts';

export const importProblems = defineMessages<Wording<ImportProblem | Obstacle>>({
  sk: {
    'no-prices': () =>
      'Nenašli sme ceny taríf D1 až D8, M1 až M8 ani T1 až T8. Skopírujte tabuľku aj s hlavičkou a s označením taríf.',
    'too-many-prices': () => 'Na jeden cenník je tu priveľa cien. Vložte len tabuľky, ktoré sa vás týkajú.',
    'no-finder': () => 'Čítanie cenníkov sa nespustilo. Potrebuje pripojenie a novší prehliadač (Safari od 16.4).',
    'bad-json': ({ line }) => `JSON je poškodený alebo neúplný${line ? ` (riadok ${line})` : ''}.`,
    'not-a-list': () => 'Tento JSON nie je cenník Plynomera.',
    'newer-format': () => 'Cenník je v novšom formáte, než pozná táto verzia Plynomera.',
    'bad-field': ({ field, detail }) => `Pole ${field} chýba alebo nie je správne${detail && ` (${detail})`}.`,
    'open-columns': () => 'Niečo nám z cenníka nie je jasné. Doplňte to a ukážeme vám náhľad.',
    'open-questions': () => 'Ešte potrebujeme vašu odpoveď. Potom vám ukážeme náhľad.',
    'no-energy-rate': () =>
      'Chýba cena za kWh alebo MWh. Ceny za m³ či GJ neprepočítavame; vložte tabuľku s cenou za kWh.',
    rivals: () =>
      'Našli sme viac cien pre tú istú tarifu. Pri každej tabuľke vyberte, čo obsahuje, alebo zvoľte „Nepoužiť“.',
    'no-full-price': () =>
      'Chýba celá cena alebo cena obchodníka (za samotný plyn). Označte, v ktorej tabuľke je; pri nepotrebných zvoľte „Nepoužiť“.',
  },
  en: {
    'no-prices': () =>
      'We found no prices for tariffs D1 to D8, M1 to M8 or T1 to T8. Copy the table with its header and the tariffs’ names.',
    'too-many-prices': () => 'These are too many prices for one list. Paste only the tables that apply to you.',
    'no-finder': () =>
      'The price-list reader did not start. It needs a connection and a newer browser (Safari 16.4 or later).',
    'bad-json': ({ line }) => `The JSON is damaged or incomplete${line ? ` (line ${line})` : ''}.`,
    'not-a-list': () => 'This JSON is not a Plynomer price list.',
    'newer-format': () => 'The list is in a newer format than this release of Plynomer reads.',
    'bad-field': ({ field, detail }) => `The field ${field} is missing or wrong${detail && ` (${detail})`}.`,
    'open-columns': () => 'The list leaves something open. Fill it in, and we will show a preview.',
    'open-questions': () => 'We still need your answer. Then we will show a preview.',
    'no-energy-rate': () =>
      'The price per kWh or MWh is missing. We do not convert prices per m³ or GJ; paste a table with a price per kWh.',
    rivals: () => 'There are different figures for the same price. Say which is which, or choose “Do not use”.',
    'no-full-price': () =>
      'The whole price or the trader’s price (for the gas itself) is missing. Say which table has it, or choose “Do not use”.',
  },
});

export const importQuestions = defineMessages<Wording<Question>>({
  sk: {
    component: () => importMessages.sk.role,
    vat: () => 'Sú ceny s DPH?',
    customer: () => 'Pre koho je cenník?',
    blanks: ({ tariff, amount }) =>
      `Tarifa ${tariffName(tariff)} má prázdnu bunku. Platí aj pre ňu susedná cena ${sk.number(amount, 2, 7)}?`,
    prefer: ({ tariff, total, parts }) =>
      `V tarife ${tariff} dávajú zložky spolu ${sk.money(parts, 2, 6)}, ale celá cena je ${sk.money(total, 2, 6)}. Čo platí?`,
    network: ({ components }) => `V cenníku sme nenašli: ${listComponents('sk', components)}. Platí sa to navyše?`,
    excise: () => 'Cenník spomína spotrebnú daň. Je už zahrnutá v týchto cenách?',
    aid: () => 'Cenník spomína štátnu pomoc (energopomoc). Sú to ceny s ňou?',
  },
  en: {
    component: () => importMessages.en.role,
    vat: () => 'Do the prices include VAT?',
    customer: () => 'Who is the list for?',
    blanks: ({ tariff, amount }) =>
      `Tariff ${tariffName(tariff)} has a blank cell. Does the neighbouring price, ${en.number(amount, 2, 7)}, apply to it too?`,
    prefer: ({ tariff, total, parts }) =>
      `In tariff ${tariff} the components add up to ${en.money(parts, 2, 6)}, but the whole price is ${en.money(total, 2, 6)}. Which holds?`,
    network: ({ components }) => `We did not find in the list: ${listComponents('en', components)}. Is it paid on top?`,
    excise: () => 'The list mentions excise. Is it already included in these prices?',
    aid: () => 'The list mentions state aid (energopomoc). Are these the prices with it?',
  },
});

export const importAnswers = defineMessages({
  sk: {
    blanks: { same: 'Áno, bunky sú zlúčené', missing: 'Nie, cenu doplním' },
    prefer: { total: 'Celá cena', parts: 'Súčet zložiek' },
    network: { add: 'Áno, pripočítať k cene', included: 'Nie, je to už v cene' },
    excise: { included: 'Áno, je v nich', apart: 'Nie, platí sa navyše' },
    aid: { with: 'Áno, s pomocou', without: 'Nie, bez pomoci' },
  },
  en: {
    blanks: { same: 'Yes, the cells are merged', missing: 'No, I will type it in' },
    prefer: { total: 'The whole price', parts: 'The sum of the components' },
    network: { add: 'Yes, add it to the price', included: 'No, it is in the price' },
    excise: { included: 'Yes, it is included', apart: 'No, it is paid on top' },
    aid: { with: 'Yes, with aid', without: 'No, without aid' },
  },
});

function networkHeld(language: Language, year: number, held: Day | undefined): string {
  const t = priceListMessages[language];
  if (!held) return t.noNetwork;
  return yearOf(held) === year ? t.networkMayDiffer : t.networkOfOtherYear(year, yearOf(held));
}

export const importRemarks = defineMessages<Wording<Remark>>({
  sk: {
    'units-by-size': () => 'Jednotky, ktoré v tabuľke chýbajú, sme určili podľa výšky čísel.',
    'vat-by-ratio': () => 'Ceny s DPH sme spoznali podľa toho, že sú presne o daň vyššie.',
    'vat-by-note': ({ vat }) => `Podľa textu cenníka sú ceny ${terms.sk[vat]}.`,
    'standard-limits': () => 'Hranice taríf, ktoré sme v cenníku nenašli, sme doplnili podľa vyhlášky 147/2024.',
    'old-limits': () => 'Hranice taríf, ktoré sme v cenníku nenašli, sme doplnili podľa štyroch taríf spred roka 2017.',
    'network-included': ({ components }) =>
      `Cenník zvlášť neuvádza: ${listComponents('sk', components)}. Počítame s tým, že je to už v cene.`,
    'totals-agree': () => 'Súčet zložiek sedí s celou cenou v cenníku.',
    'cap-until': () => 'Predpokladáme, že strop platí do konca roka.',
    aided: () => 'Podľa názvu sú to ceny so štátnou pomocou, takže platia len pre tých, ktorí ju majú.',
    'excise-removed': () => 'Spotrebnú daň sme od cien odpočítali. Firmám ju v porovnaní pripočítame zvlášť.',
    'net-derived': ({ percent }) =>
      `Ceny bez DPH sme vypočítali z cien s ${percent}\u00a0% DPH. Tie sú zaokrúhlené, preto sa faktúra môže mierne líšiť.`,
    'network-added': ({ components, year, held }) =>
      `K cene pripočítame tieto poplatky za rok ${year}: ${listComponents('sk', components)}. ${networkHeld('sk', year, held)}`,
    'tariffs-by-limits': () => 'Cenník tarify nepomenúva. Určili sme ich podľa ročnej spotreby.',
    'unread-row': ({ place, text }) => `${fileMessages.sk.place(place)}: nevieme, ku ktorej tarife patrí „${text}“.`,
    'odd-row': ({ place, text, expected }) =>
      `${fileMessages.sk.place(place)} má iný počet čísel než ostatné (${expected}): „${text}“. Doplňte jeho ceny ručne.`,
    'vat-differs': ({ place, tariff, printed, computed }) =>
      `${fileMessages.sk.place(place)}, ${tariff}: s DPH je uvedené ${sk.number(printed, 2, 7)}, no z ceny bez DPH vychádza ${sk.number(computed, 2, 7)}. Počítame z ceny bez DPH.`,
    'mark-dropped': ({ place, printed }) =>
      `${fileMessages.sk.place(place)}: poslednú číslicu v ${sk.number(printed, 2, 8)} berieme ako odkaz na poznámku.`,
    'network-left-out': () => 'Text spomína ceny bez distribúcie či prepravy. Je to naozaj celá cena?',
    'cap-unused': () => 'Strop sme nepoužili. Platí len pre cenu obchodníka, a tú cenník zvlášť neuvádza.',
    'missing-tariff': ({ tariff }) => `Chýba tarifa ${tariff}. Namiesto nej použijeme najbližšiu vyššiu.`,
    'implausible-rate': ({ tariff }) => `Cena za kWh v tarife ${tariff} je nezvyčajná. Nie je v centoch alebo za MWh?`,
    'below-network': ({ tariff }) =>
      `Mesačný poplatok v tarife ${tariff} je nižší než poplatok za samotnú distribúciu. Nie je to len cena obchodníka, za samotný plyn?`,
  },
  en: {
    'units-by-size': () => 'Units that the table does not print were told from the size of the figures.',
    'vat-by-ratio': () => 'We knew the prices with VAT by their being higher by exactly the tax.',
    'vat-by-note': ({ vat }) => `The list’s text says that prices are ${terms.en[vat]}.`,
    'standard-limits': () => 'Tariff limits that we did not find in the list are those of decree 147/2024.',
    'old-limits': () =>
      'Tariff limits that we did not find in the list are those of the four tariffs used before 2017.',
    'network-included': ({ components }) =>
      `The list has no separate price for: ${listComponents('en', components)}. We take it to be in the price.`,
    'totals-agree': () => 'The components add up to the list’s whole price.',
    'cap-until': () => 'We assume that the cap applies until the end of the year.',
    aided: () => 'By its title these are prices with state aid, so they hold only for those who get it.',
    'excise-removed': () => 'We took excise off the prices. It is added separately for those who pay it.',
    'net-derived': ({ percent }) =>
      `We worked out prices without VAT from those with ${percent}% VAT. These are rounded, so an invoice may differ slightly.`,
    'network-added': ({ components, year, held }) =>
      `These charges of ${year} come on top of the price: ${listComponents('en', components)}. ${networkHeld('en', year, held)}`,
    'tariffs-by-limits': () => 'The list does not name its tariffs. We told them by their yearly consumption.',
    'unread-row': ({ place, text }) => `${fileMessages.en.place(place)} could not be matched to a tariff: “${text}”.`,
    'odd-row': ({ place, text, expected }) =>
      `${fileMessages.en.place(place)} does not have as many figures as the others (${expected}): “${text}”. Type its prices in.`,
    'vat-differs': ({ place, tariff, printed, computed }) =>
      `${fileMessages.en.place(place)}, ${tariff}: ${en.number(printed, 2, 7)} is printed with VAT, but the price without VAT gives ${en.number(computed, 2, 7)}. We use the price without VAT.`,
    'mark-dropped': ({ place, printed }) =>
      `${fileMessages.en.place(place)}: we take the last digit of ${en.number(printed, 2, 8)} for a footnote mark.`,
    'network-left-out': () =>
      'The text mentions prices without distribution or transport. Is this really the whole price?',
    'cap-unused': () => 'The cap is not used, because the trader’s price is not given separately.',
    'missing-tariff': ({ tariff }) => `Tariff ${tariff} is missing. Its consumption is priced at the next tariff up.`,
    'implausible-rate': ({ tariff }) => `The price per kWh in tariff ${tariff} is unusual. Is the unit right?`,
    'below-network': ({ tariff }) =>
      `The monthly fee in tariff ${tariff} is below that for distribution alone. Is it only the trader’s price, for the gas itself?`,
  },
});
