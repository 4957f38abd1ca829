/** What SheetJS would lose of an XLSX part: it joins raised text to the rest, and takes a missing result for 0. */
import { asSuperscript } from '../footnotes.ts';
import { UNCALCULATED } from '../table.ts';

const RAISED_RUN = /(vertAlign val="superscript"(?:(?!<\/(?:\w+:)?r>).){0,500}?<(?:\w+:)?t(?:\s[^<>]*)?>)([^<]*)/gs;
const FORMULA_CELL =
  /<((?:\w+:)?)c((?:\s[^<>]*[^<>/])?)>\s*<\1f\b(?:[^<>]*\/>|[^<>]*>[^<]*<\/\1f>)\s*(<\1v\s*\/>|<\1v>([^<]*)<\/\1v>)?\s*<\/\1c>/g;

/** Formatting alone can fill a million rows. They can go, unless other rows or cells take their place by counting. */
function withoutBlanks(xml: string): string {
  if (/<(\w+:)?(row|c)(?=[\s/>])(?![^<>]*\sr=)/.test(xml)) return xml;
  return xml.replace(/<(?:\w+:)?c\s[^<>]*\/>/g, '').replace(/<(?:\w+:)?row\s[^<>]*(?:\/>|><\/(?:\w+:)?row>)/g, '');
}

/** `recalculates`: the workbook asks to be calculated on opening. Programs that do so may write 0 for every result. */
export function markXlsx(part: string, recalculates: boolean): string {
  const xml = withoutBlanks(part);
  const zerosOnly = recalculates && [...xml.matchAll(FORMULA_CELL)].every((cell) => !cell[4] || cell[4] === '0');
  return xml
    .replace(RAISED_RUN, (_, opening: string, raised: string) => opening + asSuperscript(raised))
    .replace(FORMULA_CELL, (cell, prefix: string, attributes: string, result?: string, value?: string) => {
      const calculated = value ? !zerosOnly : result && attributes.includes('t="str"');
      if (calculated) return cell;
      return `<${prefix}c${attributes.replace(/\st="\w+"/, '')} t="str"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
    });
}
