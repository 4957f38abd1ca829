/** What a search result says of each screen. None names an offer, since the site's owner may withdraw any. */
import { defineMessages } from '../../i18n/wording.ts';
import type { View } from '../../state/link/parameters.ts';

export const descriptions = defineMessages<Record<View, string>>({
  sk: {
    compare:
      'Zadajte ročnú spotrebu plynu, zistite svoju tarifu D alebo M a porovnajte ceny pre domácnosti a malé firmy mesiac po mesiaci.',
    'price-lists': 'Cenníky plynu, s ktorými počítame: ceny podľa taríf, odkedy platia a odkiaľ pochádzajú.',
    'last-resort': 'Skončil vám dodávateľ plynu? Zistite, koľko zaplatíte, dokedy čo stihnúť a ako odísť.',
    'bill-check': 'Skontrolujte si faktúru za plyn a zistite, akú priemernú cenu platíte.',
    'large-customer': 'Náklady na plyn pri veľkom odbere: kapacita, indexovaná zmluva a mesačné faktúry.',
    method: 'Ako z ročnej spotreby plynu počítame tarifu, dane a sumu za každý mesiac, a čo je len odhad.',
    'my-data': 'Údaje, ktoré máte uložené v tomto prehliadači: záloha, obnova a vymazanie.',
    embed: 'Vložte porovnanie cien plynu na svoj web jedným riadkom kódu.',
    about: 'Kto Plynomer prevádzkuje a financuje, ako radí ponuky a čo ukladá vo vašom prehliadači.',
  },
  en: {
    compare:
      'Enter your yearly gas consumption, find your D or M tariff, and compare Slovak prices for households and small businesses month by month.',
    'price-lists': 'The gas price lists that we use: prices by tariff, when they took effect and where they come from.',
    'last-resort': 'Has your gas supplier failed? See what you will pay, which deadlines matter and how to leave.',
    'bill-check': 'Check your gas invoice, and find the average price that you pay.',
    'large-customer': 'The cost of gas for large customers: capacity, an indexed contract and monthly invoices.',
    method: 'How we get from yearly gas consumption to a tariff, taxes and each month’s amount, and what is estimated.',
    'my-data': 'The data saved in this browser: back it up, restore it or erase it.',
    embed: 'Put a gas price comparison on your site with one line of code.',
    about: 'Who runs and finances Plynomer, how it orders offers and what it keeps in your browser.',
  },
});
