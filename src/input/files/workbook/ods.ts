/** What SheetJS would lose of an ODS file's content.xml: raised text, missing results, and which sheets are hidden. */
import { asSuperscript } from '../footnotes.ts';
import { MAX_ROWS, UNCALCULATED } from '../table.ts';

const EMPTY_FORMULA = /<table:table-cell(\s[^<>]*table:formula="[^<>]*?)(?:\/>|><\/table:table-cell>)/g;

function stylesWith(property: RegExp, xml: string): Set<string | undefined> {
  const styles = xml.split('<office:body')[0]!.split('<style:style ').slice(1);
  return new Set(
    styles.filter((style) => property.test(style)).map((style) => /style:name="([^"]*)"/.exec(style)?.[1]),
  );
}

export function markOds(xml: string): string {
  const raised = stylesWith(/text-position="(super|[1-9])/, xml);
  return xml
    .replace(/(<text:span text:style-name="([^"]*)">)([^<]*)/g, (span, opening: string, style: string, text: string) =>
      raised.has(style) ? opening + asSuperscript(text) : span,
    )
    .replace(EMPTY_FORMULA, (cell, attributes: string) =>
      attributes.includes('value-type')
        ? cell
        : `<table:table-cell${attributes}><text:p>${UNCALCULATED}</text:p></table:table-cell>`,
    );
}

/** For each sheet, in order. */
export function hiddenOdsSheets(xml: string): boolean[] {
  const hidden = stylesWith(/table:display="false"/, xml);
  return (xml.match(/<table:table\s[^<>]*[^<>/]>/g) ?? []).map((tag) =>
    hidden.has(/style-name="([^"]*)"/.exec(tag)?.[1]),
  );
}

/** A column that is filled to the sheet's end takes a few bytes, and SheetJS would write out each of its cells. */
export function repeatsTooOften(xml: string): boolean {
  return xml.split('<table:table-row').some((row) => {
    const repeats = Number(/^[^>]*number-rows-repeated="(\d+)"/.exec(row)?.[1]);
    return repeats > MAX_ROWS && row.split('</table:table-row>')[0]!.includes('value-type');
  });
}
