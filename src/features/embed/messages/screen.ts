import { defineMessages } from '../../../i18n/wording.ts';

export const embedMessages = defineMessages({
  sk: {
    intro: 'Vložte kód do svojej stránky tam, kde má byť kalkulačka. Výšku si upraví sama a nepoužíva cookies.',
    options: 'Nastavenie',
    view: 'Úvodná obrazovka',
    language: 'Jazyk',
    kwh: 'Predvyplnená spotreba',
    theme: 'Farebný režim',
    accent: 'Vaša farba',
    accentHint: 'Odtieň upravíme, aby bol text čitateľný.',
    events: 'Posielať výsledok mojej stránke',
    eventsHint: 'Stránka dostane udalosť plynomer:result. Návštevníka na to upozorníme.',
    snippet: 'Kód na vloženie',
    copy: 'Kopírovať kód',
    preview: 'Náhľad',
    newList: 'Prevádzkujem vlastnú kópiu. Ako pridám nový cenník?',
    newListSteps: [
      'Na obrazovke Cenníky načítajte nový cenník a stiahnite ho ako súbor JSON do prázdneho priečinka. Ak nahrádza doterajší cenník, prepíšte v ňom pole „offer“, napríklad na „zse“.',
      'Tam, kde máte Plynomer nainštalovaný, spustite „npx plynomer catalogue PRIEČINOK“. Príkaz cenník skontroluje a spolu s doterajšími zapíše do súboru catalogue.json.',
      'Týmto súborom nahraďte catalogue.json na svojom serveri. Návštevníci uvidia nové ceny pri najbližšej návšteve.',
    ],
  },
  en: {
    intro:
      'Paste the code into your page where the calculator should stand. It sets its own height and uses no cookies.',
    options: 'Options',
    view: 'First screen',
    language: 'Language',
    kwh: 'Starting consumption',
    theme: 'Colour scheme',
    accent: 'Your colour',
    accentHint: 'We adjust the shade so that text stays legible.',
    events: 'Send the result to my page',
    eventsHint: 'Your page gets a plynomer:result event. The visitor is told so.',
    snippet: 'Code to paste',
    copy: 'Copy the code',
    preview: 'Preview',
    newList: 'I host my own copy. How do I add a new price list?',
    newListSteps: [
      'On the Price lists screen, import the new list and download it as a JSON file into an empty folder. If it replaces an existing list, set its “offer” field to match, such as “zse”.',
      'Where Plynomer is installed, run “npx plynomer catalogue FOLDER”. It checks the list and writes it, with the existing ones, to catalogue.json.',
      'Replace catalogue.json on your server with that file. Visitors see the new prices on their next visit.',
    ],
  },
});
