/** What a cell's number format says of its value. SheetJS takes any stray "h" or "e" for a date, as in `0.00 kWh`. */

/** Text in quotes or after a backslash, padding, and colours, conditions or languages in brackets. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
const UNIT = /(?:€|\beuro?\b|(?:tis\.? ?|1000 ?)?m[3³]|[km]wh)(?: ?\/ ?[\p{L}\d]+)?/iu;

const codesOf = (format: string): string => format.replace(LITERAL, ' ');

/** A date or a time has words such as "dd" and "hh", and no place for a digit but in a second's fraction. */
export function isDateFormat(format: string): boolean {
  const codes = codesOf(format).split(';')[0]!;
  const hasDigits = /[0#?]|general/i.test(codes.replace(/s\]?[.,]0+/i, 's'));
  return /yy/i.test(codes) || (!hasDigits && /\b[dmhsy]+\b/i.test(codes));
}

/** A per cent sign in quotes or after a backslash is only a label. */
export const isPercentFormat = (format: string): boolean => codesOf(format).includes('%');

/** The unit of gas or money that the format shows beside the number. It may be the only place that names it. */
export function unitIn(format: string): string | undefined {
  const shown = format.replace(/\[\$([^\]-]*)[^\]]*\]/g, ' $1 ').replace(/_.|["\\]|\[[^\]]*\]/g, '');
  return UNIT.exec(shown)?.[0].replace(/^euro?/i, '€');
}
