/** A workbook holds 2.6 % as 0.026, and its library does not tell which cells are shown as percentages. */
import { Decimal } from '../../engine/basics/money.ts';

const BUILT_IN_FORMATS = ['9', '10'];

/** The indices of the cell styles that show a percentage. */
export function percentStyles(stylesXml: string): Set<string> {
  const attribute = (tag: string, name: string): string => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? '';
  const custom = (stylesXml.match(/<(\w+:)?numFmt\s[^>]*>/g) ?? [])
    // A per cent sign in quotes or after a backslash is only a label.
    .filter((tag) =>
      attribute(tag, 'formatCode')
        .replace(/&quot;.*?&quot;|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const styles = stylesXml.split(/<\/?(?:\w+:)?cellXfs\b/)[1]?.match(/<(\w+:)?xf\b[^>]*>/g) ?? [];
  const formats = [...BUILT_IN_FORMATS, ...custom];
  return new Set(styles.flatMap((tag, index) => (formats.includes(attribute(tag, 'numFmtId')) ? String(index) : [])));
}

/** Turns those cells into the text that the visitor sees, such as "2.6 %". */
export function spellOutPercentages(
  sheetXml: string,
  styles: ReadonlySet<string>,
  spell: (value: Decimal) => string,
): string {
  const NUMBER_CELL =
    /<((?:\w+:)?c)(\s[^<>]*[^<>/])>((?:<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/[^<>]+>)?)?<(?:\w+:)?v>)(-?\d+(?:\.\d+)?(?:E[-+]?\d{1,3})?)(?=<)/gi;
  return sheetXml.replace(NUMBER_CELL, (cell, name: string, attributes: string, opening: string, value: string) => {
    const others = attributes.replace(' t="n"', '');
    if (others.includes(' t="') || !styles.has(/\ss="(\d+)"/.exec(others)?.[1] ?? '0')) return cell;
    return `<${name}${others} t="str">${opening}${spell(new Decimal(value).times(100))} %`;
  });
}
