/** The one or two amounts with which the answer leads. */
import type { Decimal } from '../../../engine/basics/money.ts';
import { totalIfAidEnds, unaidedPrice } from '../../../engine/comparison/aidOutlook.ts';
import { isAided, isAverage, possibleTotal, yardstickOf } from '../../../engine/comparison/verdict.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import type { Span } from '../../../engine/prices/range.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { amountText } from '../result/amountText.ts';
import { needsYardstick, type Result } from '../result/result.ts';

export interface Amount {
  /** Its public `data-figure`. */
  name: 'headline' | 'with-aid' | 'without-aid' | 'yardstick';
  label: string;
  quote: PricedQuote;
  value: Decimal;
  span: Span;
  text: string;
}

function amountOf(name: Amount['name'], label: string, quote: PricedQuote, { shown, format }: Result): Amount {
  const span = possibleTotal(quote, shown);
  return { name, label, quote, value: quote.bill[shown], span, text: amountText(quote, span, format) };
}

function asYardstick(quote: PricedQuote, { format }: Result): string {
  const t = verdictMessages[format.language];
  return isAverage(quote) ? t.asHouseholds : t.asLastResort;
}

/** Of two that are too close to call, it is the visitor's real price if that is one of them. */
function headlineOf({ verdict, current }: Result): PricedQuote | undefined {
  return verdict.kind === 'too-close' && verdict.rival === current ? verdict.rival : verdict.quote;
}

/** No selection hides the price with aid, unless it leaves nothing to set beside it. */
function withAid(result: Result): Amount | undefined {
  const { aidUnknown, aid, verdict, quotes, format } = result;
  const price = aidUnknown ? aid?.price : undefined;
  if (!price || !(verdict.quote || quotes.some(({ offer }) => offer === price.offer))) return undefined;
  return amountOf('with-aid', verdictMessages[format.language].withAid, price, result);
}

function ifAidEnds(result: Result, headline: PricedQuote): Amount | undefined {
  const { aid, aidUntil, aidUnknown, current, shown, format } = result;
  const unaided = aid && unaidedPrice(aid.unaided);
  if (!unaided || !aidUntil || aidUnknown) return undefined;
  const paidNow = current === headline ? headline : (aid.price ?? headline);
  const { main, span } = totalIfAidEnds(paidNow, unaided, aidUntil, shown);
  const label = verdictMessages[format.language].ifAidEnds;
  return { name: 'without-aid', label, quote: unaided, value: main, span, text: amountText(unaided, span, format) };
}

export function amountsOf(result: Result): Amount[] {
  const { verdict, whole, format } = result;
  const t = verdictMessages[format.language];
  const quote = headlineOf(result);
  const aided = withAid(result);
  if (!quote) return aided ? [aided] : [];

  const name = verdict.kind === 'yardstick' ? asYardstick(quote, result) : format.text(quote.list.name);
  const headline = (label: string): Amount => amountOf('headline', label, quote, result);
  if (aided) {
    const named = verdict.kind === 'yardstick' || (whole && !quote.range);
    return [aided, headline(quote.offer.own ? name : named ? `${t.withoutAid}. ${name}` : t.withoutAid)];
  }
  const ended = ifAidEnds(result, quote);
  if (ended) return [headline(isAided(quote) ? t.ifAidGoesOn : name), ended];
  const yardstick = needsYardstick(result) ? yardstickOf((whole ?? result).quotes) : undefined;
  if (!yardstick || yardstick === quote) return [headline(name)];
  return [amountOf('yardstick', asYardstick(yardstick, result), yardstick, result), headline(name)];
}
