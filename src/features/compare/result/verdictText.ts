import type { Decimal } from '../../../engine/basics/money.ts';
import type { Notice } from '../../../engine/basics/notices.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { word } from '../../../i18n/wording.ts';
import { compareMessages } from '../messages/screen.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Result } from './result.ts';

export interface VerdictText {
  sentence: string;
  /** The part of the sentence that stands out. */
  total?: string;
  /** What must be known before acting on the sentence. */
  caveats: string[];
}

const WARNINGS: Notice['code'][] = ['over-band-surcharge', 'once-included', 'starts-later'];

function mayBeOutdated({ freshness, notices }: PricedQuote): boolean {
  return freshness === 'may-be-outdated' || notices.some((notice) => 'outdated' in notice && notice.outdated);
}

/** Distribution, transport and storage are well over a tenth of every full price that we hold. */
function mayBeBare({ offer, bill }: PricedQuote, next: PricedQuote): boolean {
  return offer.own === 'typed' && !offer.networkFrom && bill.net.lt(next.bill.net.times('0.9'));
}

/** Speaks only of the ranking, which holds no archive, no other customer's list and no last resort. */
export function verdictOf({ ranking, quotes, current, scenario, shown, format }: Result): VerdictText {
  const { language } = format;
  const t = compareMessages[language].verdict;
  const [best] = ranking;
  if (!best) return { sentence: `${t.none}.`, caveats: [] };
  // The offer that the visitor has now matters more than the runner-up.
  const next = ranking.slice(1).find((quote) => quote === current) ?? ranking[1];

  const name = (quote: PricedQuote): string => format.text(quote.list.name);
  const above = ({ bill }: PricedQuote): Decimal => bill[shown].minus(best.bill[shown]);
  const amount = format.money(best.bill[shown]);
  const total = `${amount} ${terms[language][shown]}`;
  const risk = quotes.find((quote): quote is PricedQuote => quote.standing === 'emergency' && quote.bill !== null);
  const riskClause = risk && above(risk).gt(0) ? t.riskMore(format.money(above(risk))) : '';

  let sentence = (best.list.kind === 'estimate' ? t.estimate(total) : t.only(name(best), total)) + riskClause;
  if (next) {
    sentence = above(next).isZero()
      ? t.tie(name(best), name(next), total)
      : t.lowest(name(best), total, format.money(above(next)), name(next)) + (next === current ? t.yourCurrent : '');
  }

  const named = next ? [best, next] : [best];
  const doubtful = named.find(({ notices }) => notices.some(({ code }) => code === 'implausible-rate'));
  const warnings = best.notices.filter(({ code }) => WARNINGS.includes(code));
  const caveats = [
    doubtful && t.doubtful(name(doubtful)),
    next && !doubtful && best !== current && mayBeBare(best, next) && t.mayBeBare,
    named.some(mayBeOutdated) && t.outdated,
    scenario.prices !== scenario.today && t.chosenPrices,
    next && best.list.kind === 'estimate' && t.estimateNote,
    ...warnings.map((notice) => word(noticeMessages[language], notice)),
  ];
  return {
    sentence: `${sentence}.${next && best === current ? t.lowestIsCurrent : ''}`,
    total: amount,
    caveats: caveats.filter((caveat) => typeof caveat === 'string'),
  };
}
