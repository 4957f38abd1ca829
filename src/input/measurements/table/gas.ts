/** Steps 4 to 6: which column is gas, whether it is a counter or usage, and its unit. */
import type { Day } from '../../../engine/basics/calendar.ts';
import { splitUnit } from '../../number.ts';
import { readAmount, spellingOf } from '../column.ts';
import { isVolume, GAS_UNITS, type GasUnit, unitsIn } from '../units.ts';
import { type Dates, daysBetween, namesMonths } from './dates.ts';
import { type Column, count, groupBy, type Table } from './findTables.ts';
import { isFigure } from './labels.ts';
import type { Meter } from './meters.ts';
import { restartOf, type Run } from './running.ts';
import { type Inquiry, type Option, optionsFor } from './statement.ts';
import { COUNTER, END, GAS, IDENTIFIER, NO_CONSUMPTION, OTHER_UTILITY, PER_DAY, START, USAGE } from './words.ts';

/** A column of figures. Its values are floats, in order of time, and serve only as evidence. */
interface Series {
  column: Column;
  values: (number | undefined)[];
  units: GasUnit[];
  headed?: Kind;
}

export type Kind = 'counter' | 'usage';

export interface Gas extends Series {
  /** Beside closing readings: the column of opening ones. */
  opening?: Column;
  /** Beside readings: the column of their differences, in the same unit. */
  differences?: Column;
  /** Beside readings: their differences in another unit. */
  converted?: Series;
}

/** From one unit to another: the same, m³ to kWh, and to MWh or GJ, each also the other way round. */
const RATIOS = [
  [0.97, 1.03],
  [9, 12],
  [0.009, 0.012],
  [0.032, 0.043],
  [970, 1030],
  [270, 285],
] as const;
/** A counter without a unit that counts more than this in a year may well count kWh. */
const MOST_LIKELY_M3 = 4000;
/** Usage may rise from summer to winter, but not for this many rows. */
const LONGEST_RISE = 9;

/** Only the column's own cells, its heading, a column of units right after it, or its meter's name. */
function unitsOf(column: Column, table: Table, meter: Meter): GasUnit[] {
  const cellsOf = ({ cells }: Column): string[] => meter.rows.flatMap((at) => cells[at] || []);
  const figures = cellsOf(column).filter((cell) => /\D$|m3$/i.test(cell) && isFigure(cell));
  const written = [...groupBy(figures, (cell) => unitsIn(splitUnit(cell).unit).join())].filter(([unit]) => unit);
  const [commonest] = written.sort((a, b) => b[1].length - a[1].length);
  const headed = unitsIn(column.heading);
  // One cell in another unit than the rest is left for the diary to name.
  if (commonest && (headed.length === 0 || commonest[1].length * 2 > meter.rows.length))
    return [commonest[0] as GasUnit];
  if (headed.length > 0) return headed;
  const alone = count(table.columns, (other) => other.holds === 'figures') === 1;
  const beside = table.columns.filter(({ index, holds }) => holds === 'text' && (alone || index === column.index + 1));
  for (const other of beside) {
    const names = [...new Set(cellsOf(other))];
    if (names.length > 0 && names.every((name) => name.length < 10 && unitsIn(name).length > 0))
      return unitsIn(names.join());
  }
  return unitsIn(meter.name);
}

function seriesOf(column: Column, table: Table, meter: Meter): Series {
  const cells = meter.rows.map((at) => column.cells[at]!);
  const units = unitsOf(column, table, meter);
  const [unit = 'm3'] = units;
  const { marks = 'thousands' } = spellingOf(cells, unit);
  const values = cells.map((cell) => readAmount(cell, { unit, marks })?.value?.toNumber());
  const [counter, usage] = [COUNTER.test(column.words), USAGE.test(column.words)];
  const running = /\bstav\b|kumul|cumul/.test(column.words) && !/rozdiel|differ/.test(column.words);
  return { column, values, units, headed: usage && !running ? 'usage' : counter ? 'counter' : undefined };
}

const differencesOf = (after: Series['values'], before: Series['values']): Series['values'] =>
  after.map((value, at) => (value === undefined || before[at] === undefined ? undefined : value - before[at]));

/** The ratio, if most rows of one are those of the other in some unit. */
function ratioOf(these: Series['values'], those: Series['values']): number | undefined {
  const ratios = these.flatMap((value, at) => (value && those[at] ? value / those[at] : []));
  const fits = RATIOS.find(([low, high]) =>
    [1, -1].some((power) => count(ratios, (it) => it ** power >= low && it ** power <= high) > ratios.length * 0.6),
  );
  return fits && (fits[0] + fits[1]) / 2;
}

/** Folds in the columns that only repeat another: opening readings, differences, and the same gas in another unit. */
function withoutEchoes(all: readonly Series[]): Gas[] {
  const found: Gas[] = all.map((series) => ({ ...series }));
  const echoes = new Set<Series>();
  const pairs = found.flatMap((main) => found.flatMap((other) => (other === main ? [] : { main, other })));
  const fold = (test: (main: Gas, other: Gas) => unknown): void => {
    for (const { main, other } of pairs)
      if (!echoes.has(main) && !echoes.has(other) && test(main, other)) echoes.add(other);
  };
  const previous = ({ values }: Series): Series['values'] => [undefined, ...values];

  fold((main, other) => {
    const continued = count(other.values, (value, at) => value && value === main.values[at - 1]);
    const headed = END.test(main.column.words) && START.test(other.column.words) && main.headed !== 'usage';
    const opens =
      headed ||
      (continued * 2 >= main.values.length && ratioOf(main.values, other.values) !== 1) ||
      (continued > 0 && continued === main.values.length - 1 && new Set(main.values).size > continued);
    return opens && !main.opening && (main.opening = other.column) && (main.headed = 'counter');
  });
  fold((main, other) => {
    if (main.headed === 'usage' || other.headed === 'counter') return false;
    const before = found.find(({ column }) => column === main.opening)?.values ?? previous(main);
    const steps = differencesOf(main.values, before);
    const ratio = ratioOf(other.values, steps);
    if (ratio && ratio !== 1) main.converted = other;
    if (ratio === 1) {
      main.differences = other.column;
      if (main.units.length === 0) main.units = other.units;
    }
    return (ratio ?? ratioOf(other.values, steps.slice(1))) && (main.headed = 'counter');
  });
  fold((main, other) => {
    const offsets = differencesOf(main.values, other.values).flatMap((offset) => offset?.toFixed(3) ?? []);
    return (
      (main.differences ?? main.headed === 'counter') &&
      offsets.length > 3 &&
      new Set(offsets).size === 1 &&
      main.units.join() === other.units.join()
    );
  });
  // Readings are what the meter shows, in m³. Of usage, the energy is what was billed.
  const rank = ({ units: [unit], headed }: Series): number =>
    !unit ? 0 : isVolume(unit) === (headed === 'counter') ? (unit === 'kwh' ? 3 : 2) : 1;
  fold(
    (main, other) =>
      rank(main) > rank(other) && other.units.length > 0 && (ratioOf(main.values, other.values) ?? 1) !== 1,
  );
  return found.filter((series) => !echoes.has(series));
}

/** More columns than this are not compared with each other. */
const MOST_COMPARED = 12;

export function chooseGas(
  table: Table,
  dating: readonly Column[],
  ofPeriods: boolean,
  meter: Meter,
  inquiry: Inquiry,
): Gas {
  const columns = table.columns.filter(
    (column) =>
      column.holds === 'figures' &&
      !dating.includes(column) &&
      column !== meter.column &&
      meter.rows.some((at) => column.cells[at]),
  );
  if (columns.length === 0) inquiry.refuse({ code: 'no-figures' });
  const optionOf = ({ index, heading, cells }: Column): Option => ({
    value: String(index),
    name: heading,
    sample: meter.rows.map((at) => cells[at]!).find(isFigure),
  });
  const counts = ({ cells, words }: Column): boolean =>
    !words && columns.length > 1 && cells.length > 2 && cells.every((cell, at) => Number(cell) === at + 1);
  const possible = columns.filter((it) => !IDENTIFIER.test(it.words) && !NO_CONSUMPTION.test(it.words) && !counts(it));
  const ours = possible.filter(({ words }) => GAS.test(words) || !OTHER_UTILITY.test(words));
  const totals = ours.filter(({ words }) => !PER_DAY.test(words));
  const compared = totals.length > 0 ? totals : ours;
  // Closing readings alone say nothing of the first period, but the usage beside them does.
  const fullest = (gas: Gas): Gas =>
    ofPeriods && !gas.opening && !gas.differences && gas.converted?.values[0] !== undefined ? gas.converted : gas;
  const distinct =
    compared.length > MOST_COMPARED ? [] : withoutEchoes(compared.map((it) => seriesOf(it, table, meter))).map(fullest);

  const named = distinct.filter(({ column }) => GAS.test(column.words));
  const telling = distinct.filter(({ headed, units }) => headed ?? units.length > 0);
  const likely = named.length > 0 ? named : telling.length > 0 ? telling : distinct;
  const foreignTitle = OTHER_UTILITY.test(table.title) && !GAS.test(table.title + meter.name) && !inquiry.answers.table;
  const sure = likely.length === 1 && (named.length > 0 || (ours.length === possible.length && !foreignTitle));
  const asked = likely.length > 1 ? likely.map(({ column }) => column) : possible.length > 0 ? possible : columns;
  const index = inquiry.settle(
    { topic: 'gas', options: columns.map(optionOf) },
    sure ? String(likely[0]!.column.index) : undefined,
    asked.map(optionOf),
  );
  const column = columns.find((it) => String(it.index) === index)!;
  return distinct.find((it) => it.column === column) ?? seriesOf(column, table, meter);
}

/** The heading and the run of the figures must not contradict each other, and one of them must tell. */
function provenKind(
  { values, headed, units, opening, differences }: Gas,
  dates: Dates | undefined,
  meter: Meter,
): Kind | undefined {
  if (opening ?? differences) return 'counter';
  // Rows without a date come last, and say nothing of the run.
  const known = values.slice(0, dates && count(meter.rows, (at) => dates.stamps[at])).flatMap((value) => value ?? []);
  const rises = count(known, (value, at) => value > known[at - 1]!);
  const falls = count(known, (value, at) => value < known[at - 1]!);
  // A counter that slips now and then still stands above every level that it held well before.
  const lag = known.length >> 2;
  let top = 0;
  const highest = known.map((value, at) => (top = Math.max(top, Math.min(value, known[at + 1] ?? 0))));
  const adrift =
    falls >= 3 && count(known, (value, at) => at >= lag && value > highest[at - lag]!) < (known.length - lag) * 0.7;
  const days = new Set(meter.rows.map((at) => dates?.stamps[at]?.from)).size;
  const resetDaily = falls >= 3 && falls * 5 <= rises && Math.abs(falls - days) <= 1 + days / 10;
  if (resetDaily && headed !== 'counter') return undefined;
  const rising = !adrift && rises > 0 && falls * 5 <= rises && rises * 5 >= known.length - 1;
  const wavering = falls >= 3 && (falls * 2 > rises || (adrift && !resetDaily));
  const long = known.length >= LONGEST_RISE;
  if (headed === 'counter') return wavering ? undefined : 'counter';
  const ofDays = dates?.grain === 'day' && !namesMonths(dates);
  const slowly = rising && falls === 0 && known.length > 2 && known[0]! > known.at(-1)! * 0.6;
  if (headed === 'usage') return rising && (long || (ofDays && known.length < 4)) ? undefined : 'usage';
  if (!ofDays) return rising && (long || slowly) ? undefined : 'usage';
  if (wavering || (rises === 0 && known.length > 3) || (long && falls >= rises)) return 'usage';
  const energy = units.some((unit) => !isVolume(unit));
  if ((rising && long) || slowly) return 'counter';
  return !energy && (rising || (falls === 1 && rises > 1)) ? 'counter' : undefined;
}

const datedFigures = ({ values }: Gas, dates: Dates | undefined, meter: Meter): { day: Day; value: number }[] =>
  meter.rows.flatMap((row, at) => {
    const [day, value] = [dates?.stamps[row]?.from, values[at]];
    return day && value !== undefined ? { day, value } : [];
  });

/** Usage may grow through each day as a counter that starts anew does, so that is always asked. Its answer is the run. */
export function chooseKind(gas: Gas, dates: Dates | undefined, meter: Meter, inquiry: Inquiry): Kind | Run {
  const run = restartOf(datedFigures(gas, dates, meter));
  const options = optionsFor(...(run ? ['restarting'] : []), 'counter', 'usage');
  const kind = inquiry.settle({ topic: 'kind', options }, run ? undefined : provenKind(gas, dates, meter));
  return kind === 'restarting' ? run! : (kind as Kind);
}

/** Gas meters count m³, so a counter of a home's size that names no unit is taken to. That is said. */
export function chooseUnit(gas: Gas, kind: Kind, dates: Dates | undefined, meter: Meter, inquiry: Inquiry): GasUnit {
  const clause = { topic: 'unit', options: optionsFor(...GAS_UNITS) } as const;
  if (gas.units.length > 0 || kind === 'usage' || inquiry.answers.unit) {
    return inquiry.settle(clause, gas.units.length === 1 ? gas.units[0] : undefined) as GasUnit;
  }
  const readings = datedFigures(gas, dates, meter).filter(({ value }) => value);
  const daily = [...groupBy(readings, ({ day }) => day).values()].map(([first]) => first!);
  const rateBetween = (before: (typeof daily)[0], after: (typeof daily)[0]): number =>
    (after.value - before.value) / daysBetween(before.day, after.day);
  const rates = daily
    .slice(1)
    .map((reading, at) => rateBetween(daily[at]!, reading))
    .filter((rate) => rate > 0)
    .sort((a, b) => a - b);
  const [first, last] = [daily[0], daily.at(-1)];
  const overall = first && last!.value > first.value ? rateBetween(first, last!) : Infinity;
  // A misread row spoils one of the two at most.
  const yearly = Math.min(rates[(rates.length - 1) >> 1] ?? 0, overall) * 365;
  const otherUnit = /[([] ?(l|dm3|[gm]?wh|mj|ft3|ccf) ?[)\]]|lit(er|r)|energ/.test(`${gas.column.words} ${meter.name}`);
  const unit = inquiry.settle(clause, yearly > MOST_LIKELY_M3 || otherUnit ? undefined : 'm3');
  inquiry.remark({ code: 'no-unit' });
  return unit as GasUnit;
}
