/** What SheetJS would lose of a web page: raised text, most entities, spaces before tags and unclosed cells. */
import { decodeHTML } from 'entities/decode';
import { asSuperscript } from '../footnotes.ts';

/** SheetJS decodes these itself, once it has taken the tags out. */
const LEFT_ENCODED: Partial<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

const INLINE_TAG = /<\/?(?:a|b|em|font|i|span|strong|u)\b[^<>]*>/gi;
const TABLE_TAG = /<(\/?)(td|th|tr|thead|tbody|tfoot|table)\b[^<>]*>/gi;

/** HTML lets the next cell, row or table's end close a cell. */
function withCellsClosed(page: string): string {
  let inCell = false;
  return page.replace(TABLE_TAG, (tag, closing: string, name: string) => {
    const isCell = /^t[dh]$/i.test(name);
    const leftOpen = inCell && !(closing && isCell);
    inCell = isCell && !closing;
    return leftOpen ? `</td>${tag}` : tag;
  });
}

function decoded(entity: string): string {
  const text = decodeHTML(entity);
  return LEFT_ENCODED[text] ?? text;
}

export function markHtml(page: string): string {
  return withCellsClosed(page)
    .replace(INLINE_TAG, '')
    .replace(/&#?\w+;?/g, decoded)
    .replace(/<sup\b[^<>]*>([^<]*)<\/sup>/gi, (_, raised: string) => asSuperscript(raised.replaceAll('&nbsp;', ' ')));
}
