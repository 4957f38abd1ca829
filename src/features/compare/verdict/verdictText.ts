import { REGULATED_BUSINESS_UP_TO_KWH } from '../../../engine/comparison/compare.ts';
import { regulatedPriceFrom } from '../../../engine/comparison/regulatedPrice.ts';
import { isAided, isAverage, type Verdict } from '../../../engine/comparison/verdict.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../../../engine/consumption/bands.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { certainPart, difference, totalOf } from '../../../engine/prices/range.ts';
import { aidEndsMessages } from '../../../i18n/messages/aidEnds.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { asksForRegulatedPrice, needsYardstick, type Result } from '../result/result.ts';
import { type Age, ageOf } from './age.ts';
import { type Amount, amountsOf } from './amounts.ts';
import { type AidRisk, aidRiskOf, doubtedPrice, warningsOf } from './caveats.ts';

export interface VerdictText extends Age {
  /** What a small business hears before any amount. */
  lead?: string;
  amounts: Amount[];
  sentences: string[];
  /** A typed price that must be asked about before it is judged. */
  doubted?: PricedQuote;
  aidRisk?: AidRisk;
  warnings: string[];
}

/** The offer that the visitor has now matters more than the runner-up. */
function savingSentence(quote: PricedQuote, other: PricedQuote | undefined, result: Result): string | undefined {
  const { current, shown, format } = result;
  const t = verdictMessages[format.language];
  const rival = current?.bill && current.offer !== quote.offer && current.standing === 'available' ? current : other;
  const gap = rival && difference(totalOf(rival, shown), totalOf(quote, shown));
  if (!gap?.low.gt(0) || !rival) return undefined;
  const saving = gap.exact ? t.exactly(format.money(gap.low)) : t.atLeast(format.atLeast(certainPart(gap)));
  const rivalName = t.quoted(format.text(rival.list.name)) + (rival.offer === current?.offer ? t.yourCurrent : '');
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
      ? [saving, quote.offer === current?.offer && t.lowestIsCurrent]
      : quote.range || rival.range
        ? [t.tooClose(name(quote), name(rival)), current?.offer.own ? t.settleByList : t.settle, saving]
        : [t.tie(name(quote), name(rival)), saving];
  return parts.filter(Boolean).join(' ');
}

/** Until a household says whether it has aid, offers of its own are judged both ways. */
function judgement(result: Result, amounts: readonly Amount[]): string[] {
  const { verdict, ranking, aid, whole, format } = result;
  const t = verdictMessages[format.language];
  const hasOwn = ranking.some(({ offer }) => offer.own);
  const sentence = sentenceOf(verdict, result);
  if (aid && !whole && amounts.some(({ name }) => name === 'with-aid')) {
    if (hasOwn) return [`${t.withAid}: ${sentenceOf(aid.aided.verdict, result)}`, `${t.withoutAid}: ${sentence}`];
    if (verdict.kind !== 'yardstick' && !verdict.quote.range) return [`${t.withoutAid}: ${sentence}`];
  }
  // The two amounts already show what the aid saves, and it may not go on.
  const aidLeads = verdict.kind === 'winner' && isAided(verdict.quote) && !isAided(verdict.rival) && !hasOwn;
  if (aidLeads && result.aidUntil) return verdict.quote.range ? [t.estimate] : [];
  return needsYardstick(result) && verdict.kind === 'single' && !hasOwn ? [] : [sentence];
}

/** Speaks of the offers that are open to the visitor. Anything else is named as a yardstick. */
export function verdictOf(result: Result): VerdictText {
  const { verdict, scenario, whole, format } = result;
  const t = verdictMessages[format.language];
  const amounts = amountsOf(result);
  const doubted = doubtedPrice(result);
  const rival = 'rival' in verdict ? verdict.rival : undefined;
  const named = [verdict.quote, rival, ...amounts.map(({ quote }) => quote)].filter((quote) => quote !== undefined);
  const unaided = amounts.find(({ name }) => name === 'without-aid')?.quote;
  const limit = format.quantity(REGULATED_BUSINESS_UP_TO_KWH, 'kWh');
  return {
    lead: asksForRegulatedPrice(result)
      ? t.regulated(limit, format.day(regulatedPriceFrom(scenario.today)))
      : undefined,
    amounts,
    sentences: [
      whole && t.narrowed,
      ...(doubted ? [] : judgement(result, amounts)),
      unaided && !isAverage(unaided) && t.withoutAidAt(format.text(unaided.list.name)),
      needsYardstick(result) && t.regulatedUnknown,
    ].filter((sentence): sentence is string => Boolean(sentence)),
    doubted,
    aidRisk: aidRiskOf(result),
    warnings: warningsOf(result),
    ...ageOf(result, named),
  };
}

/** The verdict in one breath, for a screen reader. */
export function spokenVerdict(text: VerdictText, { format, aidUnknown }: Result): string {
  const { lead, amounts, sentences, doubted, aidRisk } = text;
  const aidEnds = aidRisk && aidEndsMessages[format.language][aidUnknown ? 'endsIfAny' : 'ends'];
  const question = doubted && verdictMessages[format.language].network.question(format.text(doubted.list.name));
  return [lead, ...amounts.map((amount) => `${amount.label}: ${amount.text}.`), ...sentences, question, aidEnds]
    .filter(Boolean)
    .join(' ');
}
