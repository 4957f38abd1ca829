/** What must be known before acting on a verdict. */
import { monthOf } from '../../../engine/basics/calendar.ts';
import type { Notice } from '../../../engine/basics/notices.ts';
import { type AidWorth, paidPrice } from '../../../engine/comparison/aidOutlook.ts';
import { aidRiskOf } from '../../../engine/comparison/conclusion.ts';
import { isUpperBound } from '../../../engine/comparison/verdict.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { verdictMessages } from '../messages/verdict.ts';
import type { Result } from '../result/result.ts';
import { capitalised, type Names } from './names.ts';

const WARNINGS: Notice['code'][] = ['over-band-surcharge', 'once-included', 'starts-later'];

const isImplausible = ({ notices }: PricedQuote): boolean => notices.some(({ code }) => code === 'implausible-rate');

/** The first typed price that may lack the network charges. A slip of unit is asked about instead. */
export function doubtedPrice({ ranking, current }: Result): PricedQuote | undefined {
  // The current price is shown even where it is not ranked.
  const shown = current?.bill ? [...ranking, current] : ranking;
  return shown.find((quote) => quote.withNetwork && !isImplausible(quote));
}

export function warningsOf({ verdict, ranking, months, format }: Result, names: Names): string[] {
  const doubtful = ranking.find(isImplausible);
  const isWarning = (notice: Notice): boolean =>
    notice.code === 'newer-list' ? monthOf(notice.firstDay) <= months.at(-1)! : WARNINGS.includes(notice.code);
  const notices = verdict.quote?.notices.filter(isWarning) ?? [];
  return [
    ...(doubtful ? [capitalised(verdictMessages[format.language].doubtful(names.mention(doubtful)))] : []),
    ...notices.map((notice) => word(noticeMessages[format.language], notice)),
  ];
}

/** That we hold no aided price for the visitor's current offer, and what stands in for it. */
export function missingAidPrice({ aid, current, verdict, scenario, format }: Result): string | undefined {
  const t = verdictMessages[format.language].aidPriceMissing;
  if (!aid || !current || !isUpperBound(aid.aided.current)) return undefined;
  const headlineStandsIn = verdict.quote !== current && paidPrice(aid.aided) === verdict.quote;
  return `${t[scenario.customer]} ${headlineStandsIn ? t.standsIn : t.noSaving}`;
}

export interface AidWarning {
  worth?: AidWorth;
  /** The visitor can say that the offer is regulated. */
  markable: boolean;
  /** The one thing said of the aid besides its loss. */
  says: 'worth' | 'counted' | 'nothing';
}

export function aidWarningOf(result: Result): AidWarning | undefined {
  const { verdict } = result;
  const risk = aidRiskOf(result);
  if (!risk) return undefined;
  const callsCheaper = verdict.kind === 'winner' && risk.offers.includes(verdict.quote);
  // A saving beside what the aid is worth would read as a contradiction.
  const says = doubtedPrice(result) ? 'nothing' : risk.beatsAid ? 'counted' : callsCheaper ? 'nothing' : 'worth';
  return { worth: risk.worth, markable: risk.offers.some(({ offer }) => offer.own), says };
}
