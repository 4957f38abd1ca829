/** Runs in the build, on React's own output, which is regular enough to be read tag by tag. */
const TOKENS = /<[^>]+>|[^<]+/g;
const ATTRIBUTES = / ([\w:-]+)="[^"]*"/g;
const SHAPE = ['class', 'type', 'width', 'height', 'viewBox'];

interface Element {
  name: string;
  /** Part of a result. */
  blank: boolean;
  dropped: boolean;
}

/** A grey bar that takes the room of the text. It is drawn by the style sheet, so nothing can read or find it. */
function bar(text: string): string {
  const shape = text.replace(/&[^;]+;|\d/g, (part) => (part.length > 1 ? '.' : '0'));
  return `<span aria-hidden="true" data-blank="${shape}"></span>`;
}

function openingTag(tag: string, blank: boolean): string {
  const typedInto = tag.startsWith('<input') && !/ (type="(radio|checkbox)"|name="consumption")/.test(tag);
  const keeps = (name: string): boolean =>
    blank ? SHAPE.includes(name) : !/^data-|^aria-pressed$/.test(name) && !(typedInto && name === 'value');
  return tag.replace(ATTRIBUTES, (attribute, name: string) => (keeps(name) ? attribute : ''));
}

/**
 * Makes a frame of a rendered screen: the same layout and form, with no figure and no verdict. Each `section` is taken
 * for a result and blanked, and so is any other text with a digit. The first result gets `status` in its place.
 */
export function blankOut(html: string, status: string): string {
  const open: Element[] = [];
  let results = 0;
  return html.replace(/<!--.*?-->|<link [^>]+>/g, '').replace(TOKENS, (token) => {
    const parent = open.at(-1) ?? { name: '', blank: false, dropped: false };
    if (token.startsWith('</')) return open.pop()!.dropped ? '' : token;
    const name = /^<(\w+)/.exec(token)?.[1];
    const folded = parent.name === 'details' && name !== 'summary';
    const dropped = parent.dropped || folded || (parent.blank && parent.name === 'svg') || token.includes(' hidden=""');
    const blank = parent.blank || name === 'section';
    if (name && !token.endsWith('/>')) open.push({ name, blank, dropped });
    if (dropped) return '';
    if (!name) return token.trim() && (blank || /\d/.test(token.replace(/&[^;]+;/g, ''))) ? bar(token) : token;
    const tag = openingTag(token, blank);
    if (parent.blank || !blank) return tag;
    return tag.replace('>', ' inert>') + (results++ === 0 ? `<p class="frame-status">${status}</p>` : '');
  });
}
