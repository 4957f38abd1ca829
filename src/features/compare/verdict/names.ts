/** The answer names each offer once. After that it says "your contract", "this offer" or "the second offer". */
import type { Quote } from '../../../engine/prices/quote.ts';
import { verdictMessages } from '../messages/verdict.ts';
import type { Result } from '../result/result.ts';

/** Call these in the order in which the answer is read. */
export interface Names {
  /** The bare name, for above an amount. */
  label: (quote: Quote) => string;
  /** The name in quotes, or what stands for it, for within a sentence. */
  mention: (quote: Quote) => string;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function namesFor({ quotes, current, figures, format }: Result): Names {
  const t = verdictMessages[format.language].names;
  const own = quotes.filter(({ offer }) => offer.own);
  const named: string[] = [];

  function asTheirs(id: string): string | undefined {
    if (id === current?.offer.id) return current.offer.own === 'typed' ? t.yourContract : t.yourCurrent;
    // Beside "your contract", "the offer you entered" would not say which is which.
    const isOnlyOwn = own.length === 1 && own[0]!.offer.id === id;
    return isOnlyOwn ? t.yourOffer : undefined;
  }

  function label({ offer, list }: Quote): string {
    if (named.includes(offer.id)) return t.same;
    named.push(offer.id);
    return format.text(list.name);
  }

  function mention(quote: Quote): string {
    const { id } = quote.offer;
    if (!named.includes(id)) return t.quoted(label(quote)) + (id === current?.offer.id ? ` (${t.yourCurrent})` : '');
    // They are counted as they stand: the amounts first, and then those that a sentence named.
    const inOrder = [...new Set([...figures.map((figure) => figure.quote.offer.id), ...named])];
    return asTheirs(id) ?? (inOrder.length > 1 ? t.inOrder[inOrder.indexOf(id)] : undefined) ?? t.thisOne;
  }

  return { label, mention };
}
