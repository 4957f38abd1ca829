/** The amounts with which the answer leads, each under a few words. */
import type { Decimal } from '../../../engine/basics/money.ts';
import type { Figure } from '../../../engine/comparison/conclusion.ts';
import { possibleTotal } from '../../../engine/comparison/verdict.ts';
import { aidHasLapsed } from '../../../engine/prices/aid.ts';
import type { Span } from '../../../engine/prices/range.ts';
import { roughly } from '../../../i18n/roughly.ts';
import { verdictMessages } from '../messages/verdict.ts';
import { amountText } from '../result/amountText.ts';
import type { Result } from '../result/result.ts';
import type { Names } from './names.ts';

export interface Amount extends Figure {
  /** When the amount holds, or else whose it is. */
  label: string;
  /** Whose it is, where the label says when it holds. */
  offerName?: string;
  value: Decimal;
  span: Span;
  text: string;
}

/** When an amount holds, where it does not always. */
function conditionOf({ name, quote }: Figure, result: Result): string | undefined {
  const { figures, aidUnknown, aidEnd, scenario, format } = result;
  const t = verdictMessages[format.language];
  const lapsed = aidHasLapsed(scenario);
  const outlook = t.aidOutlook[aidEnd?.certain ? 'certain' : lapsed ? 'lapsed' : 'open'];
  if (name === 'with-aid') return lapsed ? outlook.aided : t.withAid;
  if (name === 'without-aid') return outlook.unaided;
  if (quote.offer.own) return undefined;
  if (aidUnknown) return figures.length > 1 ? t.withoutAid : undefined;
  return quote.aided && figures.some((figure) => figure.name === 'without-aid') ? outlook.aided : undefined;
}

/** Another supplier's price, in place of the visitor's own. */
const standsIn = ({ name, quote }: Figure): boolean => name === 'current' && !quote.offer.own;

function wordsFor(figure: Figure, result: Result, names: Names): Pick<Amount, 'label' | 'offerName'> {
  const t = verdictMessages[result.format.language];
  const { name, quote } = figure;
  if (standsIn(figure)) return { label: t.yourEstimate, offerName: t.byOffer(names.label(quote)) };
  const condition = conditionOf(figure, result);
  if (name === 'yardstick' || (name === 'headline' && result.verdict.kind === 'yardstick')) {
    const guide = quote.standing === 'emergency' ? t.asLastResort : t.asHouseholds;
    return condition ? { label: condition, offerName: guide } : { label: guide };
  }
  if (!condition) return { label: names.label(quote) };
  // An estimate's name says no more than the condition does.
  return { label: condition, offerName: quote.list.kind === 'estimate' ? undefined : names.label(quote) };
}

export function amountsOf(result: Result, names: Names): Amount[] {
  const { figures, shown, format } = result;
  return figures.map((figure) => {
    const { quote } = figure;
    const [value, span] = [quote.bill[shown], possibleTotal(quote, shown)];
    const text = standsIn(figure) && span.exact ? roughly(value, format) : amountText(quote, span, format);
    return { ...figure, ...wordsFor(figure, result, names), value, span, text };
  });
}
