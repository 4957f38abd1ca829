/** Quotes the place that a value came from, and nothing that tells whose invoice it is. */
import type { Source } from '../transcript.ts';
import type { Document, Span } from './tokens.ts';
import { isUsualWord } from './vocabulary.ts';

const MAX_LENGTH = 160;

/** It reaches back over an invoice's usual words alone, so it stops short of a name. */
export function quote({ rows, tokens }: Document, { first, last }: Span): Source | undefined {
  // An e-invoice's fields have no place in a text.
  if (!rows[0]?.line) return undefined;
  const isKnown = (index: number): boolean => {
    const { kind, text } = tokens[index]!;
    return kind === 'day' || (kind === 'word' ? isUsualWord(text) : tokens[index + 1]?.text === '%');
  };
  const { row } = tokens[first]!;
  let start = first;
  while (tokens[start - 1]?.row === row && isKnown(start - 1)) start--;
  const end = /^(€|eur|[km]wh)$/.test(tokens[last + 1]?.text ?? '') ? last + 1 : last;
  const parts = tokens.slice(start, end + 1).map((token, at) => {
    const index = start + at;
    const next = index < end ? tokens[index + 1] : undefined;
    const { text } = rows[token.row]!;
    const shown = token.kind === 'digits' ? !/\d{7}/.test(token.text) : index === first || isKnown(index);
    const sign = at === 0 && token.kind === 'digits' && /[-−–]/.test(text[token.start - 1] ?? '') ? '-' : '';
    const gap = next?.row === token.row ? text.slice(token.end, next.start) : ' ';
    return sign + (shown ? text.slice(token.start, token.end) : '…') + gap;
  });
  const { line, page, sheet } = rows[row]!;
  const text = parts
    .join('')
    .replace(/…([\s.,:()/]*…)+/g, '…')
    .replace(/\s+/g, ' ')
    .trim();
  return { line, page, sheet, text: text.slice(0, MAX_LENGTH) };
}
