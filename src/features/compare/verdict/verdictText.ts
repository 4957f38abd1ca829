import type { BothWays } from '../../../engine/comparison/aidOutlook.ts';
import {
  type Comparison,
  lacksRegulatedList,
  mayAskForRegulatedPrice,
  REGULATED_BUSINESS_UP_TO_KWH,
} from '../../../engine/comparison/compare.ts';
import { outlastsAid, savingOf } from '../../../engine/comparison/conclusion.ts';
import { regulatedPriceFrom } from '../../../engine/comparison/regulatedPrice.ts';
import { isUpperBound } from '../../../engine/comparison/verdict.ts';
import { aidHasLapsed } from '../../../engine/prices/aid.ts';
import { LISTED_PRICES_UP_TO_KWH } from '../../../engine/consumption/bands.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { aidEndsMessages } from '../../../i18n/messages/aidEnds.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { type Result, rowOf } from '../result/result.ts';
import { type Age, ageOf } from './age.ts';
import { type Amount, amountsOf } from './amounts.ts';
import { type AidWarning, aidWarningOf, doubtedPrice, missingAidPrice, warningsOf } from './caveats.ts';
import { capitalised, type Names, namesFor } from './names.ts';

export interface VerdictText extends Age {
  /** What a small business hears before any amount. */
  lead?: string;
  amounts: Amount[];
  sentences: string[];
  aidPriceMissing?: string;
  /** A typed price that must be asked about before it is judged. */
  doubted?: PricedQuote & { question: string };
  aidRisk?: AidWarning;
  warnings: string[];
}

type Sentences = (string | false | undefined)[];

const said = (sentences: Sentences): string[] => sentences.filter((it): it is string => Boolean(it)).map(capitalised);

function savingSentence(comparison: Comparison, { shown, format }: Result, names: Names): string | undefined {
  const t = verdictMessages[format.language];
  const saving = savingOf(comparison, shown);
  if (!saving) return undefined;
  const amount = saving.exact ? t.exactly(format.money(saving.amount)) : t.atLeast(format.atLeast(saving.amount));
  return t.lowest(names.mention(comparison.verdict.quote!), amount, names.mention(saving.against));
}

/** How the lowest offer stands to the others. */
function contest(comparison: Comparison, result: Result, names: Names): Sentences {
  const t = verdictMessages[result.format.language];
  const { verdict, current, ranking } = comparison;
  if (verdict.kind === 'yardstick' || isUpperBound(current)) return [];
  if (verdict.kind === 'winner') return [savingSentence(comparison, result, names)];
  if (verdict.kind === 'single') {
    const otherYears = ranking.some((other) => other !== verdict.quote && !isUpperBound(other));
    return [otherYears && ranking.some(({ offer }) => offer.own) && t.otherYears];
  }
  const [one, other] = [names.mention(verdict.quote), names.mention(verdict.rival)];
  const saving = savingSentence(comparison, result, names);
  if (!verdict.quote.range && !verdict.rival.range) return [t.tie(one, other), saving];
  return [t.tooClose(one, other), current?.offer.own ? t.settleByList : t.settle, saving];
}

/** Until a household says whether it has aid, an offer that it has or weighs is judged both ways. */
function bothContests(aid: BothWays, result: Result, names: Names): Sentences {
  const t = verdictMessages[result.format.language];
  const lapsed = aidHasLapsed(result.scenario);
  const ways = [
    ...(lapsed ? [] : [{ condition: t.withAid, comparison: aid.aided }]),
    { condition: t.withoutAid, comparison: aid.unaided },
  ];
  // Nothing says that there is aid in their own price, so that case comes second.
  if (result.current?.offer.own === 'typed') ways.reverse();
  return ways.map(({ condition, comparison }) => {
    const sentences = said(contest(comparison, result, names));
    return sentences.length > 0 && `${condition}: ${sentences.join(' ')}`;
  });
}

function withoutPrice({ verdict, advice, whole, aidUnknown, quotes, format }: Result): string {
  const t = verdictMessages[format.language];
  if (advice.includes('individual-prices')) return t.individual(format.quantity(LISTED_PRICES_UP_TO_KWH, 'kWh'));
  if (whole?.ranking.length) return aidUnknown && quotes.some(({ aided }) => aided) ? t.onlyWithAid : t.noneShown;
  return `${verdict.quote ? t.yardstick : t.nothing} ${t.nextStep}`;
}

/** Where there is no contest to speak of: what kind of price the answer rests on. */
function basisSentence({ figures, ranking, yardstick, whole, aidUnknown, format }: Result): Sentences {
  const t = verdictMessages[format.language];
  const prices = figures.filter(({ name }) => name !== 'yardstick').map(({ quote }) => quote);
  if (prices.some(({ range }) => range)) return [prices.every(({ range }) => range) ? t.estimate : t.rangeIsEstimate];
  const [only, other] = ranking;
  if (!only || other || whole || aidUnknown) return [];
  return [only.offer.own ? t.onlyOwn : !yardstick && t.only];
}

const isWeighing = ({ current, ranking }: Result): boolean =>
  Boolean(current) || ranking.some(({ offer }) => offer.own);

function judgement(result: Result, names: Names): Sentences {
  const { verdict, aid, aidUnknown, whole } = result;
  if (verdict.kind === 'yardstick') return [withoutPrice(result)];
  if ((whole && verdict.kind !== 'too-close') || outlastsAid(result)) return basisSentence(result);
  const bothWays = aid && aidUnknown && !whole;
  if (bothWays && !isWeighing(result)) return basisSentence(result);
  const contests = bothWays ? bothContests(aid, result, names) : [said(contest(result, result, names)).join(' ')];
  return contests.some(Boolean) ? contests : basisSentence(result);
}

/** Beside two judgements it would be one sentence too many, so there it waits for the answer about aid. */
function lacksAidedPrices(result: Result): boolean {
  const { aid, aidUnknown, quotes } = result;
  if (aidUnknown && isWeighing(result)) return false;
  const isShown = (id: string): boolean => quotes.some(({ offer }) => offer.id === id);
  return aid?.aided.ranking.some((quote) => isUpperBound(quote) && isShown(quote.offer.id)) ?? false;
}

/** Speaks of the offers that are open to the visitor. Anything else is named as a yardstick. */
export function verdictOf(result: Result): VerdictText {
  const { verdict, scenario, whole, aid, format } = result;
  const t = verdictMessages[format.language];
  const names = namesFor(result);
  const amounts = amountsOf(result, names);
  const doubted = doubtedPrice(result);
  const aidPriceMissing = missingAidPrice(result);
  const sentences = said([
    whole && t.narrowed,
    ...(doubted ? [] : judgement(result, names)),
    !aidPriceMissing && lacksAidedPrices(result) && t.aidedPricesUnknown,
    lacksRegulatedList(whole ?? result) && t.regulatedUnknown,
    aid && rowOf(result, 'without-aid') && lacksRegulatedList(aid.unaided) && t.regulatedWithoutCap,
  ]);
  const rival = 'rival' in verdict ? verdict.rival : undefined;
  const spokenOf = [verdict.quote, rival, ...amounts.map(({ quote }) => quote)].filter((quote) => quote !== undefined);
  const limit = format.quantity(REGULATED_BUSINESS_UP_TO_KWH, 'kWh');
  return {
    lead: mayAskForRegulatedPrice(result)
      ? t.regulated(limit, format.day(regulatedPriceFrom(scenario.today)))
      : undefined,
    amounts,
    sentences,
    aidPriceMissing,
    doubted: doubted && { ...doubted, question: capitalised(t.network.question(names.mention(doubted))) },
    aidRisk: aidWarningOf(result),
    warnings: warningsOf(result, names),
    ...ageOf(result, spokenOf, names),
  };
}

/** The verdict in one breath, for a screen reader. */
export function spokenVerdict(text: VerdictText, { format, aidUnknown }: Result): string {
  const { lead, amounts, sentences, aidPriceMissing, doubted, aidRisk } = text;
  const aidEnds = aidRisk && aidEndsMessages[format.language][aidUnknown ? 'endsIfAny' : 'ends'];
  const figures = amounts.map((it) => `${[it.label, it.offerName].filter(Boolean).join(', ')}: ${it.text}.`);
  return [lead, ...figures, ...sentences, aidPriceMissing, doubted?.question, aidEnds].filter(Boolean).join(' ');
}
