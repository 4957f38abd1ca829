import type { Decimal } from '../../../engine/money.ts';
import type { PricedQuote } from '../../../engine/quote.ts';
import { word } from '../../../i18n/language.ts';
import { compareMessages } from '../../../i18n/messages/compare.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Result } from './result.ts';

export interface VerdictText {
  sentence: string;
  /** What must be known before acting on the sentence. */
  caveats: string[];
}

/** Speaks only of the ranking, which holds no archive, no other customer's list and no last resort. */
export function verdictOf({ ranking, quotes, scenario, shown, format }: Result): VerdictText {
  const { language } = format;
  const t = compareMessages[language].verdict;
  const [best, next] = ranking;
  if (!best) return { sentence: `${t.none}.`, caveats: [] };

  const name = (quote: PricedQuote): string => format.text(quote.list.name);
  const above = ({ bill }: PricedQuote): Decimal => bill[shown].minus(best.bill[shown]);
  const total = `${format.money(best.bill[shown])} ${terms[language][shown]}`;
  const risk = quotes.find((quote): quote is PricedQuote => quote.standing === 'emergency' && quote.bill !== null);
  const riskClause = risk && above(risk).gt(0) ? t.riskMore(format.money(above(risk))) : '';

  let sentence = (best.list.kind === 'estimate' ? t.estimate(total) : t.only(name(best), total)) + riskClause;
  if (next) {
    sentence = above(next).isZero()
      ? t.tie(name(best), name(next), total)
      : t.lowest(name(best), total, format.money(above(next)), name(next));
  }

  const named = ranking.slice(0, 2);
  const surcharge = best.notices.find(({ code }) => code === 'over-band-surcharge');
  const caveats = [
    named.some(({ freshness }) => freshness === 'may-be-outdated') && t.outdated,
    scenario.prices !== scenario.today && t.chosenPrices,
    next && best.list.kind === 'estimate' && t.estimateNote,
    surcharge && word(noticeMessages[language], surcharge),
  ];
  return { sentence: `${sentence}.`, caveats: caveats.filter((caveat) => typeof caveat === 'string') };
}
