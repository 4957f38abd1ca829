import { type FileProblem, MAX_MEGABYTES, MAX_PAGES, MAX_ROWS, type Place } from '../../input/files/table.ts';
import { en, sk } from '../format.ts';
import { defineMessages, type Wording } from '../wording.ts';

export const fileMessages = defineMessages({
  sk: {
    read: 'Načítať text',
    open: 'Otvoriť súbor',
    reading: 'Čítame údaje…',
    stop: 'Zastaviť',
    place: ({ line, sheet, page }: Place) =>
      `${sheet ? `Hárok „${sheet}“, riadok` : page ? `Strana ${page}, riadok` : 'Riadok'} ${line}`,
  },
  en: {
    read: 'Read the text',
    open: 'Open a file',
    reading: 'Reading…',
    stop: 'Stop',
    place: ({ line, sheet, page }) => `${sheet ? `Sheet “${sheet}”, row` : page ? `Page ${page}, row` : 'Row'} ${line}`,
  },
});

export const fileProblemMessages = defineMessages<Wording<FileProblem>>({
  sk: {
    'no-content': () => 'Nie je čo načítať. Vložte text alebo otvorte súbor s údajmi.',
    'file-too-large': () => `Údaje majú viac ako ${MAX_MEGABYTES} MB. Vložte len potrebnú tabuľku.`,
    'too-many-rows': () => `Údaje majú viac ako ${sk.number(MAX_ROWS)} riadkov. Ponechajte len potrebné.`,
    'too-many-pages': () => `PDF má viac ako ${MAX_PAGES} strán. Skopírujte z neho len potrebnú tabuľku.`,
    'unpacks-too-large': () => 'Zošit je po rozbalení príliš veľký. Skopírujte z neho len potrebnú tabuľku.',
    'unknown-format': () =>
      'Tento druh súboru nevieme čítať. Uložte tabuľku ako CSV alebo XLSX, alebo ju sem skopírujte.',
    'old-excel': () => 'Súbor je v starom formáte (XLS, DOC) alebo má heslo. Uložte ho bez hesla ako XLSX alebo CSV.',
    damaged: () => 'Súbor je poškodený alebo neúplný. Stiahnite alebo uložte ho znova.',
    locked: () => 'PDF je chránené heslom. Otvorte ho a tabuľku sem skopírujte.',
    scanned: () => 'Toto PDF neobsahuje text, je to zrejme sken. Údaje z neho treba prepísať.',
    'old-browser': () => 'Na čítanie PDF treba novší prehliadač. Otvorte PDF a tabuľku sem skopírujte.',
    'reader-failed': () => 'Čítanie sa nepodarilo. Skontrolujte pripojenie a skúste to znova.',
    'bad-quotes': ({ line }) => `Riadok ${line}: úvodzovky nie sú správne uzavreté.`,
  },
  en: {
    'no-content': () => 'There is nothing to read. Paste a text or open a file with data.',
    'file-too-large': () => `The data is over ${MAX_MEGABYTES} MB. Paste only the table that is needed.`,
    'too-many-rows': () => `The data has over ${en.number(MAX_ROWS)} rows. Keep only those that are needed.`,
    'too-many-pages': () => `The PDF has over ${MAX_PAGES} pages. Copy only the table that is needed.`,
    'unpacks-too-large': () => 'The workbook is too large once unpacked. Copy only the table that is needed.',
    'unknown-format': () => 'We cannot read this kind of file. Save the table as CSV or XLSX, or copy it here.',
    'old-excel': () => 'The file is in an old format (XLS, DOC) or has a password. Save it as plain XLSX or CSV.',
    damaged: () => 'The file is damaged or incomplete. Download or save it again.',
    locked: () => 'The PDF has a password. Open it and copy the table here.',
    scanned: () => 'This PDF has no text; it is probably a scan. Its figures have to be typed in.',
    'old-browser': () => 'Reading a PDF takes a newer browser. Open the PDF and copy the table here.',
    'reader-failed': () => 'Reading failed. Check your connection and try again.',
    'bad-quotes': ({ line }) => `Row ${line}: a quotation mark is not closed properly.`,
  },
});
