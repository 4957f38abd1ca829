import {
  type FileProblem,
  MAX_COLUMNS,
  MAX_MEGABYTES,
  MAX_PAGES,
  MAX_ROWS,
  MAX_UNPACKED_MEGABYTES,
  type Place,
} from '../../input/files/table.ts';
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
    'no-content': () => 'Najprv vložte text alebo otvorte súbor s údajmi.',
    'file-too-large': () => `Údaje majú viac ako ${MAX_MEGABYTES} MB. Vložte len potrebnú tabuľku.`,
    'too-many-rows': () => `Údaje majú viac ako ${sk.number(MAX_ROWS)} riadkov. Ponechajte len potrebné.`,
    'too-many-pages': () => `PDF má viac ako ${MAX_PAGES} strán. Skopírujte z neho len potrebnú tabuľku.`,
    'unpacks-too-large': () =>
      `Údaje majú po rozbalení viac ako ${MAX_UNPACKED_MEGABYTES} MB. Skopírujte sem len potrebnú tabuľku.`,
    'unknown-format': () =>
      'Tento druh súboru nevieme čítať. Uložte tabuľku ako CSV alebo XLSX, alebo ju sem skopírujte.',
    document: () => 'Toto je textový dokument. Uložte ho ako PDF, alebo z neho tabuľku skopírujte sem.',
    archive: () => 'Toto je archív ZIP. Rozbaľte ho a otvorte súbor, ktorý je v ňom.',
    picture: () => 'Toto je obrázok a text z neho čítať nevieme. Údaje z neho treba prepísať.',
    'only-hidden': () => 'Údaje sú len v skrytých hárkoch. Odkryte ten správny a súbor uložte.',
    'too-many-columns': () => `Údaje majú viac ako ${sk.number(MAX_COLUMNS)} stĺpcov. Ponechajte len potrebné.`,
    damaged: () => 'Súbor je poškodený alebo neúplný. Stiahnite alebo uložte ho znova.',
    locked: () => 'Súbor je chránený heslom. Uložte ho bez hesla, alebo z neho tabuľku skopírujte sem.',
    scanned: () => 'Toto PDF neobsahuje text, je to zrejme sken. Údaje z neho treba prepísať.',
    'old-browser': () => 'Na čítanie PDF treba novší prehliadač. Otvorte PDF a tabuľku sem skopírujte.',
    'reader-failed': () =>
      'Čítanie Excelu a PDF sa nespustilo. Prvýkrát naň treba internet. Načítajte stránku znova a súbor otvorte ešte raz.',
    'reader-offline': () =>
      'Ste bez internetu. Na prvé otvorenie Excelu či PDF ho treba, potom už nie. Pripojte sa a skúste to znova.',
    'bad-quotes': ({ line }) => `Riadok ${line}: úvodzovky nie sú správne uzavreté.`,
  },
  en: {
    'no-content': () => 'First paste a text or open a file with data.',
    'file-too-large': () => `The data is over ${MAX_MEGABYTES} MB. Paste only the table that is needed.`,
    'too-many-rows': () => `The data has over ${en.number(MAX_ROWS)} rows. Keep only those that are needed.`,
    'too-many-pages': () => `The PDF has over ${MAX_PAGES} pages. Copy only the table that is needed.`,
    'unpacks-too-large': () =>
      `The data is over ${MAX_UNPACKED_MEGABYTES} MB once unpacked. Copy only the table that is needed.`,
    'unknown-format': () => 'We cannot read this kind of file. Save the table as CSV or XLSX, or copy it here.',
    document: () => 'This is a text document. Save it as a PDF, or copy its table here.',
    archive: () => 'This is a ZIP archive. Unpack it and open the file inside.',
    picture: () => 'This is a picture, and we cannot read its text. Its figures have to be typed in.',
    'only-hidden': () => 'Only hidden sheets hold data. Unhide the right one and save the workbook.',
    'too-many-columns': () => `The data has over ${en.number(MAX_COLUMNS)} columns. Keep only those that are needed.`,
    damaged: () => 'The file is damaged or incomplete. Download or save it again.',
    locked: () => 'The file has a password. Save it without one, or copy its table here.',
    scanned: () => 'This PDF has no text; it is probably a scan. Its figures have to be typed in.',
    'old-browser': () => 'Reading a PDF takes a newer browser. Open the PDF and copy the table here.',
    'reader-failed': () =>
      'The reader of workbooks and PDFs did not start. It is downloaded on first use: reload the page and open the file again.',
    'reader-offline': () =>
      'You are offline. The reader of workbooks and PDFs is downloaded on first use: connect to the internet and try again. After that it works offline too.',
    'bad-quotes': ({ line }) => `Row ${line}: a quotation mark is not closed properly.`,
  },
});
