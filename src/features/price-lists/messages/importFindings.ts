/** What the import has to ask, to warn of, and to refuse. */
import type { Obstacle } from '../../../input/priceList/assemble/assemble.ts';
import type { FindProblem } from '../../../input/priceList/find/find.ts';
import type { Remark } from '../../../input/priceList/found.ts';
import type { JsonProblem } from '../../../catalogue/listJson.ts';
import type { Question } from '../../../input/priceList/assemble/schedule.ts';
import { listComponents } from '../listComponents.ts';
import { en, sk } from '../../../i18n/format.ts';
import { defineMessages, type Wording } from '../../../i18n/wording.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { terms } from '../../../i18n/messages/terms.ts';

export const importProblems = defineMessages<Wording<FindProblem | JsonProblem | Obstacle>>({
  sk: {
    'no-prices': () =>
      'Nenašli sme ceny taríf D1 až D8 ani M1 až M8. Skopírujte tabuľku aj s hlavičkou a s označením taríf.',
    'too-many-prices': () => 'Na jeden cenník je tu priveľa cien. Vložte len tabuľky, ktoré sa vás týkajú.',
    'bad-json': ({ line }) => `JSON je poškodený alebo neúplný${line ? ` (riadok ${line})` : ''}.`,
    'not-a-list': () => 'Tento JSON nie je cenník Plynomera.',
    'newer-format': () => 'Cenník je v novšom formáte, než pozná táto verzia Plynomera.',
    'bad-field': ({ field, detail }) => `Pole ${field} chýba alebo nie je správne${detail && ` (${detail})`}.`,
    'open-columns': () => 'Niečo z dokumentu nevieme s istotou určiť. Doplňte to a ukážeme vám náhľad.',
    'open-questions': () => 'Ešte potrebujeme vašu odpoveď. Potom vám ukážeme náhľad.',
    'no-energy-rate': () =>
      'Chýba cena za kWh alebo MWh. Ceny za m³ či GJ neprepočítavame; vložte tabuľku s cenou za kWh.',
    rivals: () => 'Pre tú istú cenu máme viac rôznych čísel. Povedzte, čo je čo; pri nepotrebných zvoľte „Nepoužiť“.',
    'no-full-price': () =>
      'Chýba celá cena alebo cena obchodníka. Označte, v ktorej tabuľke je; pri nepotrebných zvoľte „Nepoužiť“.',
  },
  en: {
    'no-prices': () =>
      'We found no prices for tariffs D1 to D8 or M1 to M8. Copy the table with its header and the tariffs’ names.',
    'too-many-prices': () => 'These are too many prices for one list. Paste only the tables that apply to you.',
    'bad-json': ({ line }) => `The JSON is damaged or incomplete${line ? ` (line ${line})` : ''}.`,
    'not-a-list': () => 'This JSON is not a Plynomer price list.',
    'newer-format': () => 'The list is in a newer format than this release of Plynomer reads.',
    'bad-field': ({ field, detail }) => `The field ${field} is missing or wrong${detail && ` (${detail})`}.`,
    'open-columns': () => 'The document leaves something open. Fill it in, and we will show a preview.',
    'open-questions': () => 'We still need your answer. Then we will show a preview.',
    'no-energy-rate': () =>
      'The price per kWh or MWh is missing. We do not convert prices per m³ or GJ; paste a table with a price per kWh.',
    rivals: () => 'There are different figures for the same price. Say which is which, or choose “Do not use”.',
    'no-full-price': () =>
      'The all-in price or the trader’s price is missing. Say which table has it, or choose “Do not use”.',
  },
});

export const importQuestions = defineMessages<Wording<Question>>({
  sk: {
    prefer: ({ tariff, total, parts }) =>
      `V tarife ${tariff} dávajú zložky spolu ${sk.money(parts, 2, 6)}, ale celková cena je ${sk.money(total, 2, 6)}. Čo platí?`,
    network: ({ components }) => `V cenníku sme nenašli: ${listComponents('sk', components)}. Platí sa to navyše?`,
    excise: () => 'Dokument spomína ceny so spotrebnou daňou. Je zahrnutá v sadzbách, ktoré sme načítali?',
  },
  en: {
    prefer: ({ tariff, total, parts }) =>
      `In tariff ${tariff} the components add up to ${en.money(parts, 2, 6)}, but the total is ${en.money(total, 2, 6)}. Which holds?`,
    network: ({ components }) => `We did not find in the list: ${listComponents('en', components)}. Is it paid on top?`,
    excise: () => 'The document mentions prices with excise. Is it included in the rates that we read?',
  },
});

export const importAnswers = defineMessages({
  sk: {
    prefer: { total: 'Celková cena', parts: 'Súčet zložiek' },
    network: { add: 'Áno, doplniť známe sadzby', included: 'Nie, je to už v cene' },
    excise: { included: 'Áno, je v nich', apart: 'Nie, platí sa navyše' },
  },
  en: {
    prefer: { total: 'The total', parts: 'The sum of the components' },
    network: { add: 'Yes, add the known rates', included: 'No, it is in the price' },
    excise: { included: 'Yes, it is included', apart: 'No, it is paid on top' },
  },
});

export const importRemarks = defineMessages<Wording<Remark>>({
  sk: {
    'units-by-size': () => 'Jednotky, ktoré v tabuľke chýbajú, sme určili podľa výšky čísel.',
    'vat-by-ratio': () => 'Ceny s DPH sme spoznali podľa toho, že sú presne o daň vyššie.',
    'vat-by-note': ({ vat }) => `Podľa textu dokumentu sú ceny ${terms.sk[vat]}.`,
    'standard-limits': () => 'Hranice taríf, ktoré sme v cenníku nenašli, sme doplnili podľa vyhlášky 147/2024.',
    'totals-agree': () => 'Súčet zložiek sedí s celkovou cenou v cenníku.',
    'cap-until': () => 'Predpokladáme, že strop platí do konca roka.',
    'excise-removed': () => 'Od sadzieb sme odpočítali spotrebnú daň. Kto ju platí, tomu ju pripočítame zvlášť.',
    'net-derived': ({ percent }) =>
      `Ceny bez DPH sme vypočítali z cien s ${percent}\u00a0% DPH. Tie sú zaokrúhlené, preto sa faktúra môže mierne líšiť.`,
    'network-added': ({ components, list }) =>
      `Z cenníka „${sk.text(list.name)}“ od ${sk.day(list.validFrom)} sme doplnili tieto zložky: ${listComponents('sk', components)}. U vášho dodávateľa sa môžu líšiť.`,
    'unread-row': ({ place, text }) => `${fileMessages.sk.place(place)} sme nevedeli priradiť k tarife: „${text}“.`,
    'odd-row': ({ place, text, expected }) =>
      `${fileMessages.sk.place(place)} má iný počet čísel než ostatné (${expected}): „${text}“. Doplňte jeho ceny ručne.`,
    'vat-differs': ({ place, tariff, printed, computed }) =>
      `${fileMessages.sk.place(place)}, ${tariff}: s DPH je uvedené ${sk.number(printed, 2, 7)}, no z ceny bez DPH vychádza ${sk.number(computed, 2, 7)}. Počítame z ceny bez DPH.`,
    'cap-unused': () => 'Strop sme nepoužili, lebo cena obchodníka nie je uvedená zvlášť.',
    'missing-tariff': ({ tariff }) => `Chýba tarifa ${tariff}. Jej spotrebu oceníme najbližšou vyššou tarifou.`,
    'implausible-rate': ({ tariff }) => `Cena za kWh v tarife ${tariff} je nezvyčajná. Máte správnu jednotku?`,
    'below-network': ({ tariff }) =>
      `Mesačný poplatok v tarife ${tariff} je nižší než poplatok za samotnú distribúciu. Nie je to len cena obchodníka?`,
  },
  en: {
    'units-by-size': () => 'Units that the table does not print were told from the size of the figures.',
    'vat-by-ratio': () => 'We knew the prices with VAT by their being higher by exactly the tax.',
    'vat-by-note': ({ vat }) => `The document’s text says that prices are ${terms.en[vat]}.`,
    'standard-limits': () => 'Tariff limits that we did not find in the list are those of decree 147/2024.',
    'totals-agree': () => 'The components add up to the list’s total price.',
    'cap-until': () => 'We assume that the cap applies until the end of the year.',
    'excise-removed': () => 'We took excise off the rates. It is added separately for those who pay it.',
    'net-derived': ({ percent }) =>
      `We worked out net prices from those with ${percent}% VAT. These are rounded, so an invoice may differ slightly.`,
    'network-added': ({ components, list }) =>
      `From the list “${en.text(list.name)}” of ${en.day(list.validFrom)} we added: ${listComponents('en', components)}. Your supplier’s may differ.`,
    'unread-row': ({ place, text }) => `${fileMessages.en.place(place)} could not be matched to a tariff: “${text}”.`,
    'odd-row': ({ place, text, expected }) =>
      `${fileMessages.en.place(place)} does not have as many figures as the others (${expected}): “${text}”. Type its prices in.`,
    'vat-differs': ({ place, tariff, printed, computed }) =>
      `${fileMessages.en.place(place)}, ${tariff}: ${en.number(printed, 2, 7)} is printed with VAT, but the net price gives ${en.number(computed, 2, 7)}. We count from the net price.`,
    'cap-unused': () => 'The cap is not used, because the trader’s price is not given separately.',
    'missing-tariff': ({ tariff }) => `Tariff ${tariff} is missing. Its consumption is priced at the next tariff up.`,
    'implausible-rate': ({ tariff }) => `The price per kWh in tariff ${tariff} is unusual. Is the unit right?`,
    'below-network': ({ tariff }) =>
      `The monthly fee in tariff ${tariff} is below that for distribution alone. Is it only the trader’s price?`,
  },
});
