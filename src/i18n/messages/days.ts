/** Periods and deadlines, for the last-resort and bill-check screens. */
import { defineMessages } from '../wording.ts';

export const dayMessages = defineMessages({
  sk: {
    meanwhile: (day: string) => `Kým dátum nezadáte, počítame s ${day}.`,
    endsBeforeStart: 'Posledný deň je skôr než prvý. Opravte jeden z dátumov.',
    unverified: (years: string) => `Sviatky máme overené len pre roky ${years}. Termín v inom roku si overte.`,
    clause: (clause: string) => `${clause.includes(',') ? 'body' : 'bod'} ${clause}`,
    priceLock: (day: string) =>
      `Cena z prvého dňa (${day}) platí celý čas. Výnimkou je nová cena od januára, rozhodnutie úradu ÚRSO či vlády a nové ceny distribúcie či prepravy (bod 6.5).`,
    unpricedYear: (year: number) =>
      `Cenník na rok ${year} nemáme. Počítame so starším, no v januári sa ceny zvyčajne menia.`,
  },
  en: {
    meanwhile: (day) => `Until you enter a date, we use ${day}.`,
    endsBeforeStart: 'The last day is before the first. Correct one of the dates.',
    unverified: (years) => `We have verified public holidays only for ${years}. Check a date in another year.`,
    clause: (clause) => `${clause.includes(',') ? 'clauses' : 'clause'} ${clause}`,
    priceLock: (day) =>
      `The price of the first day (${day}) holds throughout. The exceptions are a new price from January, a decision of ÚRSO or the government, and new distribution or transport prices (clause 6.5).`,
    unpricedYear: (year) => `We hold no list for ${year}. We use an older one, but prices usually change in January.`,
  },
});
