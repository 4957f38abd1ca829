/** What a series' labels say: its subject and its unit. The nearest label that says anything decides. */
import { type GasUnit, unitsIn } from '../../units.ts';
import { groupBy } from '../lists.ts';
import {
  CURRENCY,
  DATE,
  FOREIGN_UNIT,
  GAS,
  IDENTIFIER,
  OTHER_QUANTITY,
  OTHER_UTILITY,
  PAYMENT,
  PRICE,
  PURPOSE,
  USAGE,
} from '../words.ts';
import type { Series, Subject } from './series.ts';

/** A title's "do 18 173 kWh" and "cena za kWh" name no column's unit. */
const MEASURE_OF_SOMETHING_ELSE = /(?:\b(?!20\d\d\b)\d[\d,.]*|\bza|\bper|\/) ?(?:kwh|mwh|m3|gj)/g;

/** "(cena 0,62 €/m3)" and "pri 15 °C" state one fact, and do not say what the column holds. */
const FACT = /\([^)]*\b(?!20\d\d\b)\d[\d,.]* ?[€°%][^)]*\)|\bpri [a-z ]*\d+ ?°/g;

function withoutFacts(words: string): string {
  const rest = words.replace(FACT, ' ');
  return unitsIn(rest).length > 0 ? rest : words;
}

function onlyUnitIn(words: string): GasUnit | undefined {
  const units = unitsIn(words);
  return units.length === 1 ? units[0] : undefined;
}

/** Whether a label says that its figures are no amount of anything burnt or drawn. */
export function quantityIn(words: string): 'money' | 'other-quantity' | undefined {
  const measures = unitsIn(words).length > 0 || USAGE.test(words);
  if (
    CURRENCY.test(words) ||
    PRICE.test(words) ||
    (PAYMENT.test(words) && !measures && !/plynomer|odpoc|reading/.test(words))
  ) {
    return 'money';
  }
  const identifies = IDENTIFIER.test(words) && !measures && !/stav|reading|\d{3}/.test(words);
  return identifies || OTHER_QUANTITY.test(words) ? 'other-quantity' : undefined;
}

/** Gas may heat water. But a title such as "Plyn a voda" leaves every column open. */
function utilityIn(words: string): Subject | undefined {
  const [gas, other] = [GAS.test(words), OTHER_UTILITY.test(words)];
  if (gas && other) return PURPOSE.test(words) ? 'gas' : 'unknown';
  return gas ? 'gas' : other ? 'other-utility' : undefined;
}

export interface Labels {
  /** What most figures have beside them. */
  beside: string;
  /** The keys of its rows and the headings of its column, the nearest first. */
  own: string[];
  /** The corner cell, the titles and the sheet's name. */
  around: string[];
  footer: string;
}

/** The unit or currency that most of the figures that have one are written with. */
export function commonestBeside(besides: readonly string[], figures: number, headed: boolean): string {
  const measures = besides.filter(
    (words) => [CURRENCY, FOREIGN_UNIT, /[%°]/].some((it) => it.test(words)) || onlyUnitIn(words),
  );
  const groups = [...groupBy(measures, (words) => onlyUnitIn(words) ?? quantityIn(words)).values()];
  const [commonest = []] = groups.sort((a, b) => b.length - a.length);
  // One cell in another unit than the heading's is left for the diary to name.
  return !headed || commonest.length * 2 > figures ? (commonest[0] ?? '') : '';
}

export function readLabels({ beside, own, around, footer }: Labels): Pick<Series, 'subject' | 'unit' | 'nearbyUnit'> {
  const labels = [beside, ...own.map(withoutFacts)];
  const unit = labels.map(onlyUnitIn).find(Boolean);
  const nearby = [...around, footer].map((words) => words.replace(MEASURE_OF_SOMETHING_ELSE, ''));
  // A column that is headed by a year alone is whatever its title says.
  const unnamed = labels.every((words) => !/[a-z]{2}/.test(words.replace(/rok|year/, '')));
  const isPaidCorner = (words: string, at: number): boolean => at === 0 && PAYMENT.test(words) && !DATE.test(words);
  const titled = nearby.find(
    (words, at) =>
      unitsIn(words).length > 0 || CURRENCY.test(words) || PRICE.test(words) || (unnamed && isPaidCorner(words, at)),
  );
  const byTitle = unnamed && titled && titled !== nearby.at(-1) && !onlyUnitIn(titled) ? quantityIn(titled) : undefined;
  const quantity = labels.map(quantityIn).find(Boolean) ?? byTitle;
  const utility = [...own, ...around].map(utilityIn).find(Boolean) ?? 'unknown';
  const nearbyUnit = titled ? onlyUnitIn(titled) : undefined;
  const unread = !unit && [...labels, ...(nearbyUnit ? [] : around)].some((words) => FOREIGN_UNIT.test(words));
  return { subject: quantity ?? (unread && utility !== 'other-utility' ? 'foreign-unit' : utility), unit, nearbyUnit };
}
