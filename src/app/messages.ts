import { defineMessages } from '../i18n/wording.ts';

export const shellMessages = defineMessages({
  sk: {
    compareTab: 'Porovnanie',
    mainMenu: 'Hlavné menu',
    moreMenu: 'Ďalšie stránky',
    skip: 'Prejsť na obsah',
    otherLanguage: 'English',
    theme: 'Vzhľad',
    ignored: (list: string) => `Tejto časti odkazu nerozumieme, preto sme ju vynechali: ${list}.`,
    status: 'Stav aplikácie',
    offline: 'Ste bez internetu. Počítame s cenami uloženými v zariadení.',
    newRelease: 'Plynomer má novú verziu. Zadané údaje zostanú.',
    update: 'Aktualizovať',
    openAgain: 'Plynomer sa práve aktualizoval. Otvorte svoj súbor ešte raz.',
    prices: {
      unchecked: {
        kept: 'Najnovšie cenníky sa nepodarilo načítať. Počítame s cenami z vašej minulej návštevy.',
        bundled: 'Najnovšie cenníky sa nepodarilo načítať. Počítame s cenami uloženými v aplikácii.',
      },
      changed: 'Prišli nové cenníky. Sumy nižšie sú ešte podľa starých.',
      recalculate: 'Prepočítať',
      stale: (year: number) => `Naše ceny sú zastarané: najnovšie sú z roku ${year}.`,
      staleAdvice: 'Nerozhodujte sa podľa nich. Dnešnú cenu nájdete na faktúre alebo u dodávateľa.',
    },
    private: 'Údaje zostávajú vo vašom prehliadači.',
  },
  en: {
    compareTab: 'Compare',
    mainMenu: 'Main menu',
    moreMenu: 'More pages',
    skip: 'Skip to content',
    otherLanguage: 'Slovensky',
    theme: 'Appearance',
    ignored: (list) => `We ignored what we could not understand in the link: ${list}.`,
    status: 'App status',
    offline: 'You are offline. We use the prices kept on this device.',
    newRelease: 'A new version is ready. What you entered will stay.',
    update: 'Update',
    openAgain: 'Plynomer has just been updated. Please open your file again.',
    prices: {
      unchecked: {
        kept: 'We could not load the latest price lists. We use the prices from your last visit.',
        bundled: 'We could not load the latest price lists. We use the prices built into the app.',
      },
      changed: 'New price lists have come. The amounts below are still from the old ones.',
      recalculate: 'Recalculate',
      stale: (year) => `Our prices are out of date: the newest are from ${year}.`,
      staleAdvice: 'Do not decide by them. Today’s price is on your invoice, or ask your supplier.',
    },
    private: 'We calculate in your browser and collect nothing.',
  },
});
