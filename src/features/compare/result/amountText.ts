import type { Quote } from '../../../engine/prices/quote.ts';
import type { Span } from '../../../engine/prices/range.ts';
import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { isRough } from './result.ts';

/** An amount of an offer, no surer than its price. */
export function amountText(quote: Quote, amount: Span, format: Format): string {
  if (quote.certainty === 'upper-bound') return `${terms[format.language].atMost} ${format.span(amount)}`;
  return amount.exact && isRough(quote) ? roughly(amount.low, format) : format.span(amount);
}
