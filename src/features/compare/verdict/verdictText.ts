import { regulatedPriceFrom } from '../../../engine/comparison/changeOfSupplier.ts';
import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/comparison/compare.ts';
import { isAided, isAverage, isPriced, judge, type Verdict, yardstickOf } from '../../../engine/comparison/verdict.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../../../engine/consumption/bands.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { certainPart, difference, totalOf } from '../../../engine/prices/range.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { asksForRegulatedPrice, type Result } from '../result/result.ts';
import { type AgeText, ageOf, warningsOf } from './caveats.ts';

export interface LabelledQuote {
  label: string;
  quote: PricedQuote;
}

export interface VerdictText {
  /** What a small business hears before any amount. */
  lead?: string;
  /** The amount with aid while that is unanswered, or a small business's yardstick. */
  beside?: LabelledQuote;
  headline?: LabelledQuote;
  sentences: string[];
  warnings: string[];
  age: AgeText;
}

/** The offer that the visitor has now matters more than the runner-up. */
function savingSentence(quote: PricedQuote, other: PricedQuote | undefined, result: Result): string | undefined {
  const { current, shown, format } = result;
  const t = verdictMessages[format.language];
  const rival = current?.bill && current !== quote && current.standing === 'available' ? current : other;
  const gap = rival && difference(totalOf(rival, shown), totalOf(quote, shown));
  if (!gap?.low.gt(0) || !rival) return undefined;
  const saving = gap.exact ? t.exactly(format.money(gap.low)) : t.atLeast(format.atLeast(certainPart(gap)));
  const rivalName = t.quoted(format.text(rival.list.name)) + (rival === current ? t.yourCurrent : '');
  return t.lowest(format.text(quote.list.name), saving, rivalName);
}

function sentenceOf(verdict: Verdict, result: Result): string {
  const { current, advice, whole, format } = result;
  const t = verdictMessages[format.language];
  const name = ({ list }: PricedQuote): string => format.text(list.name);
  if (verdict.kind === 'yardstick') {
    if (advice.includes('individual-prices')) return t.individual(format.quantity(LISTED_PRICES_UP_TO_KWH, 'kWh'));
    if (whole?.ranking.length) {
      return result.aidUnknown && result.quotes.some(isAided) ? t.onlyWithAid : t.noneShown;
    }
    return `${verdict.quote ? t.yardstick : t.nothing} ${t.nextStep}`;
  }
  const { quote } = verdict;
  if (whole && verdict.kind !== 'too-close') return quote.range ? t.estimate : '';
  if (verdict.kind === 'single') return quote.range ? t.estimate : quote.offer.own ? t.onlyOwn : t.only(name(quote));
  const { rival } = verdict;
  const saving = savingSentence(quote, verdict.kind === 'winner' ? rival : undefined, result);
  const parts =
    verdict.kind === 'winner'
      ? [saving, quote === current && t.lowestIsCurrent]
      : quote.range || rival.range
        ? [t.tooClose(name(quote), name(rival)), current?.offer.own ? t.settleByList : t.settle, saving]
        : [t.tie(name(quote), name(rival)), saving];
  return parts.filter(Boolean).join(' ');
}

/** Speaks of the offers that are open to the visitor. Anything else is named as a yardstick. */
export function verdictOf(result: Result): VerdictText {
  const { verdict, ranking, scenario, aidUnknown, whole, format } = result;
  // No selection hides the price with aid, or what a small business could ask for.
  const { quotes } = whole ?? result;
  const t = verdictMessages[format.language];
  const asYardstick = (quote: PricedQuote): string => (isAverage(quote) ? t.asHouseholds : t.asLastResort);
  const own = ranking.filter(({ offer }) => offer.own);
  const aided = aidUnknown ? (verdict.quote ? quotes : result.quotes).filter(isPriced).find(isAided) : undefined;
  const withAid = aided && own.length > 0 && !whole ? judge([aided, ...own]) : undefined;
  const small = asksForRegulatedPrice(result);
  const nearest = small ? yardstickOf(quotes) : undefined;
  const yardstick = nearest === verdict.quote ? undefined : nearest;

  function labelOf(quote: PricedQuote): string {
    const plain = verdict.kind === 'yardstick' ? asYardstick(quote) : format.text(quote.list.name);
    if (!aided || quote.offer.own) return plain;
    return verdict.kind === 'yardstick' || (whole && !quote.range) ? `${t.withoutAid}. ${plain}` : t.withoutAid;
  }

  // Of two that are too close to call, the headline is the visitor's real price if it is one of them.
  const rival = 'rival' in verdict ? verdict.rival : undefined;
  const headline = verdict.kind === 'too-close' && rival === result.current ? rival : verdict.quote;
  const named = [verdict.quote, rival, aided, yardstick].filter((quote) => quote !== undefined);
  const sentence = sentenceOf(verdict, result);
  return {
    lead: small
      ? t.regulated(
          format.quantity(REGULATED_BUSINESS_UP_TO_KWH, 'kWh'),
          format.day(regulatedPriceFrom(scenario.today)),
        )
      : undefined,
    beside: aided
      ? { label: t.withAid, quote: aided }
      : yardstick && { label: asYardstick(yardstick), quote: yardstick },
    headline: headline && { label: labelOf(headline), quote: headline },
    sentences: [
      ...(whole ? [t.narrowed] : []),
      ...(withAid ? [`${t.withAid}: ${sentenceOf(withAid, result)}`, `${t.withoutAid}: ${sentence}`] : []),
      ...(withAid || (small && verdict.kind === 'single' && own.length === 0) ? [] : [sentence]),
      ...(small ? [t.regulatedUnknown] : []),
    ].filter(Boolean),
    warnings: warningsOf(result, named),
    age: ageOf(result, named),
  };
}

/** The verdict in one breath, for a screen reader. */
export function spokenVerdict({ lead, beside, headline, sentences }: VerdictText, { shown, format }: Result): string {
  const amounts = [beside, headline].map((it) => it && `${it.label}: ${format.span(totalOf(it.quote, shown))}.`);
  return [lead, ...amounts, ...sentences].filter(Boolean).join(' ');
}
