import { defineMessages } from '../../../i18n/wording.ts';

export const aidHelpMessages = defineMessages({
  sk: {
    invoice: 'Pozrite sa na faktúru',
    onInvoice: (year: number) =>
      `S energopomocou sa na faktúre za plyn odobratý v roku ${year} píše „kompenzovaná cena“. Staršia faktúra vám to nepovie.`,
    official: 'Overte si to na stránke štátu',
    check: 'Štát ju priznáva automaticky. Či ju máte, zistíte na',
    estimate: 'Alebo to odhadnite z príjmu',
    whose: 'Počíta sa každý, kto má na vašej adrese trvalý pobyt.',
    income: 'Hrubý mesačný príjem celej domácnosti',
    incomeHint: (from: string, to: string) =>
      `Priemer za ${from} až ${to}: mzdy, príjmy z podnikania a dôchodky (okrem 13. dôchodku). Rodinné dávky nepripočítavajte. Sumu nikam neposielame ani neukladáme.`,
    overFourteen: 'Osoby nad 14 rokov',
    children: 'Deti do 14 rokov',
    limit: (limit: string) => `Hranica pre vašu domácnosť je ${limit} mesačne.`,
    likely: (year: number) => `Váš príjem je nižší, takže na rok ${year} energopomoc pravdepodobne máte.`,
    unlikely: (year: number) => `Váš príjem nie je nižší, takže na rok ${year} energopomoc pravdepodobne nemáte.`,
    rule: (sum: string, first: string, further: string, child: string) =>
      `Je to len odhad, rozhoduje štát. Hranica je ${sum}: prvý dospelý sa počíta ako ${first}, ďalšia osoba nad 14 rokov ako ${further} a dieťa ako ${child}.`,
    source: (title: string) => `Zdroj: ${title}.`,
    answers: { '1': 'Počítať s energopomocou', '0': 'Počítať bez nej' },
  },
  en: {
    invoice: 'Look at your invoice',
    onInvoice: (year) =>
      `With energopomoc, an invoice for gas used in ${year} says “kompenzovaná cena” (compensated price). An older invoice will not tell you.`,
    official: 'Check with the state',
    check: 'The state grants it automatically. See whether you have it at',
    estimate: 'Or estimate it from your income',
    whose: 'Everyone with permanent residence at your address counts.',
    income: 'Gross monthly income of the whole household',
    incomeHint: (from, to) =>
      `The average of ${from} to ${to}: wages, business income and pensions without the 13th. Leave out family benefits. We neither send nor store the amount.`,
    overFourteen: 'People over 14',
    children: 'Children up to 14',
    limit: (limit) => `The limit for your household is ${limit} a month.`,
    likely: (year) => `Your income is below it, so you probably have energopomoc for ${year}.`,
    unlikely: (year) => `Your income is not below it, so you probably have no energopomoc for ${year}.`,
    rule: (sum, first, further, child) =>
      `This is only an estimate: the state decides. The limit is ${sum}: the first adult counts as ${first}, each further person over 14 as ${further} and a child as ${child}.`,
    source: (title) => `Source: ${title}.`,
    answers: { '1': 'Calculate with energopomoc', '0': 'Calculate without it' },
  },
});
