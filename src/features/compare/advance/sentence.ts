/** An outlook in one sentence, with its amounts rounded. */
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { between, type Span } from '../../../engine/prices/range.ts';
import { type Format, rounded } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { advanceMessages } from './messages/advance.ts';

/** Upwards, so that whoever follows it is not left owing. */
export function aboutAdvance(amount: Decimal, format: Format): string {
  return terms[format.language].about(format.money(amount.ceil(), 0));
}

export function settlementSpan({ range }: AdvanceOutlook): Span {
  return between(range.low.settlement, range.high.settlement);
}

/** In the order in which they are read. The second and the last are figures. */
export type Sentence = [lead: string, settlement: string, ends: string, link: string, advance: string];

export function sentenceOf(outlook: AdvanceOutlook, format: Format): Sentence {
  const t = advanceMessages[format.language].answer;
  const { settlement, varies } = outlook;
  const span = settlementSpan(outlook);
  const { low, high } = rounded(span);
  const even = (span.low.lte(0) && span.high.gte(0)) || settlement.abs().lt(1);
  const euros = (amount: Decimal): string => format.money(amount.abs(), 0);
  const end = (amount: Decimal): string =>
    even ? t[amount.gt(0) ? 'owed' : 'overpaid'](euros(amount)) : euros(amount);
  const cause = varies.weather ? 'weather' : 'price';
  const ends = span.low.eq(span.high) ? '' : ` (${t.ends[cause](end(low), end(high))})`;
  return [
    `${even ? t.comesOut : settlement.gt(0) ? t.toPay : t.toGetBack} `,
    even ? t.aboutEven : roughly(settlement.abs(), format),
    ends,
    `; ${even ? t.exactAdvance : t.evenAdvance} `,
    aboutAdvance(outlook.evenAdvance, format),
  ];
}
