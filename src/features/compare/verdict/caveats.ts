/** What must be known before acting on a verdict. */
import type { Notice } from '../../../engine/basics/notices.ts';
import { type AidWorth, aidWorth } from '../../../engine/comparison/aidOutlook.ts';
import { isPriced, possibleTotal } from '../../../engine/comparison/verdict.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { isRegulated, type Result } from '../result/result.ts';

const WARNINGS: Notice['code'][] = ['over-band-surcharge', 'once-included', 'starts-later'];

const isImplausible = ({ notices }: PricedQuote): boolean => notices.some(({ code }) => code === 'implausible-rate');

/** The first typed price that may lack the network charges. A slip of unit is asked about instead. */
export function doubtedPrice({ ranking }: Result): PricedQuote | undefined {
  return ranking.find((quote) => quote.withNetwork && !isImplausible(quote));
}

export function warningsOf({ verdict, ranking, format }: Result): string[] {
  const doubtful = ranking.find(isImplausible);
  const notices = verdict.quote?.notices.filter(({ code }) => WARNINGS.includes(code)) ?? [];
  return [
    ...(doubtful ? [verdictMessages[format.language].doubtful(format.text(doubtful.list.name))] : []),
    ...notices.map((notice) => word(noticeMessages[format.language], notice)),
  ];
}

export interface AidRisk {
  worth?: AidWorth;
  /** The visitor can say that the offer is regulated. */
  markable: boolean;
  /** The one thing said of the aid besides its loss. */
  says: 'worth' | 'counted' | 'nothing';
}

/**
 * A household that has aid, or may have, is warned of its own unregulated offers, and of a listed one that the answer
 * names as the cheapest. The contract that it already has cannot end anything.
 */
export function aidRiskOf(result: Result): AidRisk | undefined {
  const { scenario, aid, quotes, current, verdict } = result;
  const tempting = [
    ...quotes.filter(({ offer }) => offer.own),
    ...(verdict.kind === 'yardstick' ? [] : [verdict.quote]),
  ];
  const risky = tempting.filter((quote) => quote !== current && quote.list.kind === 'regular' && !isRegulated(quote));
  if (scenario.customer !== 'household' || !aid || risky.length === 0) return undefined;
  const aided = aid.price && possibleTotal(aid.price, 'gross');
  const beatsAid = aided && risky.filter(isPriced).some((quote) => possibleTotal(quote, 'gross').high.lt(aided.low));
  const callsCheaper = verdict.kind === 'winner' && risky.includes(verdict.quote);
  // A saving beside what the aid is worth would read as a contradiction.
  const says = doubtedPrice(result) ? 'nothing' : beatsAid ? 'counted' : callsCheaper ? 'nothing' : 'worth';
  return { worth: aidWorth(aid.unaided), markable: risky.some(({ offer }) => offer.own), says };
}
