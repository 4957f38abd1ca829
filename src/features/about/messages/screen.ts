import { defineMessages } from '../../../i18n/wording.ts';

export const aboutMessages = defineMessages({
  sk: {
    operator: 'Kto stránku prevádzkuje',
    noOperator: 'Prevádzkovateľ stránky svoje údaje zatiaľ neuviedol.',
    financing: 'Kto stránku financuje',
    noFinancing: 'Prevádzkovateľ to zatiaľ neuviedol.',
    ownerUnreadable: 'Údaje o prevádzkovateľovi sa nepodarilo načítať.',
    suppliers: 'Ktorých dodávateľov porovnávame',
    suppliersText: (names: string) =>
      `Máme ceny týchto dodávateľov: ${names}. Nemusí to byť celý trh; inú ponuku si môžete zadať sami.`,
    order: 'V akom poradí sú ponuky',
    orderText:
      'Najprv ceny dostupné pre vás, od najnižšej ročnej sumy. Potom posledná inštancia a nakoniec ceny len na porovnanie. Ceny z rôznych rokov neporovnávame. Neplatný cenník, cenník pre iných odberateľov ani poslednú inštanciu nikdy neodporúčame.',
    orderWithAid: 'Kým domácnosť neodpovie na otázku o energopomoci, ukazujeme ako prvú cenu s ňou.',
    updated: 'Aké staré sú ceny',
    updatedText: (day: string) =>
      `Súbor s cenníkmi vznikol ${day}. Neznamená to, že ich v ten deň niekto overil u dodávateľov.`,
    privacy: 'Aké údaje zbierame',
    privacyText:
      'Žiadne. Nemáme účty, cookies ani meranie návštevnosti a počítame priamo vo vašom prehliadači. Zadané čísla sú v adrese stránky, takže ich vidí ten, komu pošlete odkaz, a pri otvorení odkazu aj server.',
    kept: 'Čo zostáva vo vašom prehliadači',
    keptText:
      'Čo ste si uložili: ponuky, cenníky, odpočty plynomera, preddavky a zmluvy. Aj aplikácia a jej ceny, aby fungovala bez internetu. Otvorené súbory nikam neposielame.',
    erase: 'Svoje údaje zálohujete alebo vymažete na stránke',
    eraseAll: 'Aplikáciu a ceny odstránite, keď v nastaveniach prehliadača vymažete údaje tohto webu.',
    access: 'Prístupnosť',
    tested:
      'Automatickými testami v prehliadači Chromium overujeme pravidlá prístupnosti (axe), ovládanie klávesnicou, zväčšené písmo a šírku od 320 bodov.',
    notTested:
      'Neskúšali sme skutočnú čítačku obrazovky, hlasové ovládanie ani skutočný telefón. Stránku neskúšali ľudia so zdravotným postihnutím a nemá odborný audit.',
    version: 'Verzia a licencie',
    licence: 'Slobodný softvér pod licenciou MIT.',
    notices: 'Licencie použitých knižníc a zdroje údajov',
    error: 'Našli ste chybu?',
    errorText: 'Skopírujte odkaz na svoj výpočet a spolu so sumou, ktorú ste čakali, ho pošlite prevádzkovateľovi.',
    noContact: 'Kontakt hľadajte na webe, z ktorého ste sem prišli.',
  },
  en: {
    operator: 'Who runs this site',
    noOperator: 'The site’s operator has not given their details yet.',
    financing: 'Who finances this site',
    noFinancing: 'The operator has not said yet.',
    ownerUnreadable: 'The operator’s details could not be loaded.',
    suppliers: 'Which suppliers we cover',
    suppliersText: (names) =>
      `We hold prices from ${names}. That may not be the whole market; you can enter any other offer yourself.`,
    order: 'How offers are ordered',
    orderText:
      'Prices open to you come first, from the lowest yearly total. Then last resort, and finally prices for reference only. We do not rank prices of different years together. We never recommend an expired list, another customer’s list or last resort.',
    orderWithAid: 'Until a household answers the question about energopomoc, the price with it leads.',
    updated: 'How old the prices are',
    updatedText: (day) =>
      `The file of price lists was made on ${day}; that does not mean that anyone checked them with the suppliers on that day.`,
    privacy: 'What we collect',
    privacyText:
      'Nothing. There are no accounts, cookies or analytics, and the calculation runs in your browser. Your figures are in the page’s address, so whoever gets your link sees them, as does the server when the link is opened.',
    kept: 'What stays in your browser',
    keptText:
      'What you have saved: offers, price lists, meter readings, advances and contracts. Also the app and its prices, so that it works offline. Files that you open are sent nowhere.',
    erase: 'Back up or erase your data under',
    eraseAll: 'To remove the app and its prices, clear this site’s data in your browser’s settings.',
    access: 'Accessibility',
    tested:
      'Automated tests in Chromium check the rules of accessibility (axe), use by keyboard, enlarged text and widths from 320 pixels.',
    notTested:
      'We have not tried a real screen reader, voice control or a real phone. People with disabilities have not tested the site, and it has had no outside audit.',
    version: 'Version and licences',
    licence: 'Free software under the MIT licence.',
    notices: 'Licences of the libraries used, and sources of the data',
    error: 'Found an error?',
    errorText: 'Copy the link to your calculation and send it to the operator with the amount that you expected.',
    noContact: 'Look for a contact on the site that brought you here.',
  },
});
