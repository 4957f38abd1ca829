/** An outlook in words, with its amounts rounded: the main figure first, the two winters after it, and one advance. */
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import type { Suggestion } from '../../../engine/advance/payments.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { between, type Span } from '../../../engine/prices/range.ts';
import { type Format, rounded } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { answerMessages } from './messages/answer.ts';

export const euros = (amount: Decimal, format: Format): string => format.money(amount, amount.isInteger() ? 0 : 2);

export const aboutAdvance = ({ payable }: Suggestion, format: Format): string =>
  terms[format.language].about(euros(payable, format));

export function settlementSpan({ range }: AdvanceOutlook): Span {
  return between(range.low.settlement, range.high.settlement);
}

/** Each is read as its words and then its figure. */
export interface Sentences {
  lead: string;
  settlement: string;
  /** What follows the settlement's figure, to the sentence's end. */
  ends: string;
  advice: string;
  advance: string;
}

function endsOf(outlook: AdvanceOutlook, format: Format): string {
  const t = answerMessages[format.language];
  const span = settlementSpan(outlook);
  const { low, high } = rounded(span);
  const sideOf = (amount: Decimal): 'pay' | 'refund' => (amount.gt(0) ? 'pay' : 'refund');
  // A bare amount would be read as being of the side that was named last.
  const bare = [low, high].every((amount) => sideOf(amount) === outlook.outcome);
  function end(amount: Decimal): string {
    const sum = format.money(amount.abs(), 0);
    return bare ? sum : t.side[sideOf(amount)](sum);
  }
  return span.low.eq(span.high)
    ? '.'
    : ` (${t.ends[outlook.varies.weather ? 'weather' : 'price'](end(low), end(high))}).`;
}

function adviceOf({ outcome, remaining, progress, amount, suggestion }: AdvanceOutlook, format: Format): string {
  const t = answerMessages[format.language];
  if (progress.left === 0) return t.nextYear;
  if (remaining?.atMonthlyFee) return t.atFee;
  if (outcome === 'even') return suggestion.payable.minus(amount).abs().lt(1) ? t.canStay : t.needNotChange;
  return remaining ? t.remaining(remaining.count) : t.evenAdvance;
}

export function sentencesOf(outlook: AdvanceOutlook, format: Format): Sentences {
  const t = answerMessages[format.language];
  const { outcome, settlement, suggestion } = outlook;
  return {
    lead: `${t.outcome[outcome]} `,
    settlement: outcome === 'even' ? t.aboutEven : roughly(settlement.abs(), format),
    ends: endsOf(outlook, format),
    advice: `${adviceOf(outlook, format)} `,
    advance: aboutAdvance(suggestion, format),
  };
}

export function spokenOutlook(outlook: AdvanceOutlook, format: Format): string {
  const { lead, settlement, ends, advice, advance } = sentencesOf(outlook, format);
  return `${lead}${settlement}${ends} ${advice}${advance}.`;
}
