/** What SheetJS would lose of a web page: raised text, and all but a few of its entities. */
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

function decoded(entity: string): string {
  const text = decodeHTML(entity);
  return LEFT_ENCODED[text] ?? text;
}

export function markHtml(page: string): string {
  return page
    .replace(/&#?\w+;?/g, decoded)
    .replace(/<sup\b[^<>]*>([^<]*)<\/sup>/gi, (_, raised: string) => asSuperscript(raised.replaceAll('&nbsp;', ' ')));
}
