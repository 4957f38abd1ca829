/** A footnote's mark must never become the last digit of a price or a tariff. */

const SUPERSCRIPTS = /[⁰¹²³⁴-⁾ⁱⁿᵃᵇᶜᵈᵉ]+(?:[,˒][⁰¹²³⁴-⁾]+)*(\)?)/g;
/** How many characters before a mark may hold the bracket that it closes. */
const LOOK_BACK = 80;
const METRE = /(^|\P{L})[ns]?m$/iu;
/** Words, a price or a negative power are content, however they are set. */
const CONTENT = /^\D*\p{L}{3}\D*$|\d{3}|\d[.,]\d\d|^[-−]\d$/u;

/**
 * Spells raised text in superscripts, which is how every format hands its marks to `withoutFootnotes`.
 * The length stays, and the new characters are Latin-1, so that an XLS file can take them in place.
 */
export function asSuperscript(raised: string): string {
  if (CONTENT.test(raised)) return raised;
  return raised.replace(/\S/g, (character) => ({ 2: '²', 3: '³', '²': '²', '³': '³' })[character] ?? '¹');
}

/** The power of a unit stays: m³. */
export function withoutFootnotes(text: string): string {
  return text.replace(SUPERSCRIPTS, (mark: string, bracket: string, at: number) => {
    const before = text.slice(Math.max(0, at - LOOK_BACK), at);
    const after = text.slice(at + mark.length, at + mark.length + 4);
    if (mark === '³' && /(^|[^\d.,])10$/.test(before) && /^\s?m[³3]/.test(after)) return '00';
    const power = METRE.test(before) ? (/^⁻?[²³]/.exec(mark)?.[0] ?? '') : '';
    const closing = /\([^)]*$/.test(before) && !after.startsWith(')') ? bracket : '';
    return power + closing + (/^[\p{L}\d]/u.test(after) ? ' ' : '');
  });
}
