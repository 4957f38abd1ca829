/** The ways in which a series' numbers can be meant, where its own cells do not settle it. */
import { Decimal } from '../../../../engine/basics/money.ts';
import { splitUnit } from '../../../number.ts';
import { asCutThousands } from '../../../numberColumn.ts';
import { readAmount, spellingOf } from '../../column.ts';
import { remembering } from '../lists.ts';
import { type Entry, type Series, unitOf, valuedIn } from '../series/series.ts';
import { type Amounted, type Draft, MOST_ROWS } from './draft.ts';

type Spelled = Omit<Draft, 'series' | 'today' | 'rows'>;

const THOUSAND = 1000;
const OUT_OF_SCALE = 10;
const AS_WRITTEN = { traits: [], remarks: [], plausible: true };

function under(marks: Draft['marks'], rewrite = (text: string): string => text): Pick<Draft, 'marks' | 'read'> {
  const amountOf = remembering((text: string) => readAmount(text, { marks })?.value);
  function read<T extends Entry>(entry: T): Amounted<T> {
    const text = rewrite(entry.text);
    return { ...entry, text, amount: amountOf(text) };
  }
  return { marks, read };
}

/** A spreadsheet took "10.120" for a decimal and saved "10.12". So "11" among them was "11.000", but "950" was not. */
function withZerosRestored(series: Series, twoWays: boolean): Spelled[] {
  const unit = unitOf(series);
  const points = valuedIn(series);
  const isWhole = (text: string): boolean => /^\d{1,3}$/.test(text);
  if (unit === 'mwh' || unit === 'thousand-m3' || points.length > MOST_ROWS) return [];
  if (
    points.every(({ text }) => isWhole(text)) ||
    !points.every(({ text }) => isWhole(text) || (asCutThousands(text) && !splitUnit(text).unit))
  )
    return [];
  const thousands = points.filter(({ text }) => !isWhole(text)).map(({ value }) => value);
  const most = thousands.reduce((a, b) => Math.max(a, b), 0) + 1;
  // Among decimals that could be thousands, a whole number of hundreds is too large to be of their kind.
  const plausible = twoWays || points.some(({ value }) => value > most * OUT_OF_SCALE);
  const restored = (text: string): string =>
    isWhole(text) && Number(text) <= most
      ? new Decimal(text).times(THOUSAND).toFixed()
      : (asCutThousands(text)?.plain ?? text);
  return [{ ...under(undefined, restored), traits: ['thousands'], remarks: [{ code: 'zeros-restored' }], plausible }];
}

export function spellingsOf(series: Series): Spelled[] {
  const texts = [series, series.opening].flatMap((it) => it?.points.map(({ text }) => text) ?? []);
  const { twoWays, marks } = spellingOf([...new Set(texts)], unitOf(series));
  if (twoWays && !marks) {
    return (['thousands', 'decimal'] as const).map((it) => ({
      ...AS_WRITTEN,
      ...under(it),
      traits: [it],
    }));
  }
  const restored = marks === 'thousands' ? [] : withZerosRestored(series, twoWays !== undefined);
  return [{ ...AS_WRITTEN, ...under(marks), traits: restored[0]?.plausible ? ['decimal'] : [] }, ...restored];
}
