/** Where each imported figure came from, worded in both languages, since it is saved with the list. */
import type { PriceList, RateTable, Source, Text } from '../../../engine/basics/catalogue.ts';
import type { Language } from '../../../i18n/format.ts';
import { fileMessages } from '../../../i18n/messages/files.ts';
import { formats } from '../../../i18n/wording.ts';
import type { Setting } from '../../../input/priceList/assemble/schedule.ts';
import { importMessages } from '../messages/importing.ts';

/** The limit of the file format. */
const MAX_TEXT_LENGTH = 300;

function inBoth(partsOf: (language: Language) => (string | false | undefined)[]): Text {
  const textIn = (language: Language): string => partsOf(language).filter(Boolean).join(', ').slice(0, MAX_TEXT_LENGTH);
  return { sk: textIn('sk'), en: textIn('en') };
}

export const cite: Setting['cite'] = (origin) =>
  inBoth((language) => {
    const t = importMessages[language];
    const { number, place } = origin.table;
    const where = number ? t.table(number) : fileMessages[language].place(place);
    return [where[0]!.toLowerCase() + where.slice(1), origin.derived && t.derived];
  });

/** The document's own title. A file's name would tell those who read the list nothing. */
export function sourceOf(title: string | undefined, isFile: boolean): Source {
  return { title: title ?? inBoth((language) => [importMessages[language][isFile ? 'untitled' : 'pasted']]) };
}

/** A table that the visitor changed no longer passes for the document's. */
export function markCorrections(list: PriceList, base: PriceList): PriceList {
  const figuresOf = ({ rates }: RateTable): string =>
    String(Object.values(rates).map(({ fee, energy }) => [fee, energy].map((rate) => rate && Number(rate))));

  function marked<Table extends RateTable>(table: Table, before: RateTable): Table {
    if (figuresOf(table) === figuresOf(before)) return table;
    const reference = inBoth((language) => {
      const { corrected } = importMessages[language];
      const earlier = formats[language].text(table.reference ?? '');
      return [earlier, !earlier.endsWith(corrected) && corrected];
    });
    return { ...table, reference };
  }

  const schedules = list.schedules.map(({ cap, ...schedule }, index) => {
    const before = base.schedules[index]!;
    const tables = schedule.tables.map((table, at) => marked(table, before.tables[at]!));
    return { ...schedule, tables, ...(cap && { cap: marked(cap, before.cap!) }) };
  });
  return { ...list, schedules };
}
