/** From a zone of a table to its series: one for each column of figures, and each meter or unit within it. */
import type { Day } from '../../../../engine/basics/calendar.ts';
import { readDateText } from '../../../dates/meanings.ts';
import { cellMeanings } from '../../../numberColumn.ts';
import { spellingOf } from '../../column.ts';
import { type GasUnit, unitsIn } from '../../units.ts';
import type { Column } from '../layout/blocks.ts';
import { BLANK, figureIn, type NamedYear, withoutYears, yearIn } from '../layout/cells.ts';
import { type Dating, datingsOf, type Stamp, stampsOf } from '../layout/dates.ts';
import { aYearEarlier, withYears } from '../layout/years.ts';
import type { Zone } from '../layout/zones.ts';
import { count, neighbours, present, remembering } from '../lists.ts';
import { MONTHS_A_YEAR } from '../time.ts';
import { DIFFERENCE, LAST_YEAR, TOTAL, wordsOf } from '../words.ts';
import { numberIn } from './figures.ts';
import { groupRows, isUnitColumn, type RowGroup } from './keys.ts';
import { commonestBeside, readLabels } from './labels.ts';
import { byTime, type Point, type Series } from './series.ts';
import { type Row, sortOutUndated } from './undated.ts';

/** So few rows, or so many steps back, make no order that a date could be out of. */
const [FEWEST_IN_ORDER, MOST_STEPS_BACK] = [4, 2];

const TWO_YEARS = /20\d\d\D+20\d\d/;

const isWorkedOut = ({ words }: Column): boolean => TOTAL.test(words) || DIFFERENCE.test(words);

const headingYear = ({ headings }: Column): ReturnType<typeof yearIn> =>
  headings.map(({ text }) => yearIn(text)).find(Boolean);

/** Twelve rows of figures with no dates are the months from January. */
function fromJanuary({ figures, sources, texts: others }: Zone): Dating[] {
  const [first] = figures;
  const texts = [...sources.map(({ from }) => from), ...others];
  const isMonth = (at: number): boolean =>
    figures.some(({ cells }) => cells[at]!.text) && !texts.some(({ cells }) => TOTAL.test(wordsOf(cells[at]!.text)));
  const rows = first?.cells.flatMap((_, at) => (isMonth(at) ? at : []));
  if (!first || rows?.length !== MONTHS_A_YEAR) return [];
  const dates = first.cells.map((_, at) => readDateText(String(rows.indexOf(at) + 1)).meanings[0]);
  const from = texts[0] ?? { ...first, headings: [], words: '', cells: first.cells.map(() => BLANK) };
  return [
    { source: { from }, grain: 'month', dates, clocks: dates.map(() => ({})), subtotals: new Set(), fromJanuary: true },
  ];
}

/** Every way in which a zone's rows can be dated. */
export function datingsIn(zone: Zone, today: Day): Dating[] {
  if (zone.sources.length === 0) return fromJanuary(zone);
  return zone.sources.flatMap((source) => {
    const named = (at: number): boolean => zone.texts.some(({ cells }) => cells[at]!.text);
    const { cells } = source.from;
    const grouped =
      count(cells, ({ text }, at) => !text && named(at)) >=
      Math.max(
        2,
        count(cells, ({ text }) => text),
      );
    // Months in a language that we do not know have a name or two in common with one that we do.
    const isForeign = ({ grain, dates }: Dating): boolean =>
      grain === 'month' && count(dates, Boolean) * 2 < MONTHS_A_YEAR;
    const [counted] = fromJanuary(zone);
    const agrees = ({ dates }: Dating): boolean =>
      dates.every((date, at) => !date || date.month === counted?.dates[at]?.month);
    return datingsOf(source, grouped, today).map((it) => (counted && isForeign(it) && agrees(it) ? counted : it));
  });
}

interface Stamped {
  stamps: (Stamp | undefined)[];
  yearless: boolean;
}

/** A column headed by a year, or as last year's, has dates of its own. */
function stampsByColumn(zone: Zone, dating: Dating, today: Day): (column?: Column) => Stamped {
  const { block, figures } = zone;
  const around = [...dating.source.from.headings.map(({ text }) => text), ...block.titles];
  const years = new Set(present(figures.map(headingYear)).map(({ year }) => year));
  const rowYears = new Set(present(dating.dates).map(({ year }) => year));
  // A spreadsheet keeps "január" as a day of some year, which columns of several years overrule.
  const overruled = years.size > 1 && rowYears.size === 1;
  // So does one year's column, for itself, beside those of the rows' own year.
  const isCompared = (named?: NamedYear): boolean =>
    named?.season === false && rowYears.size === 1 && rowYears.has(named.year + 1) && !figures.every(headingYear);
  // The season that is running has figures only from its start.
  const running = figures.find((column) => headingYear(column)?.year === Math.max(...years));
  const seasonStart = running?.cells.findIndex(({ text }) => /[1-9]/.test(text));
  const ofThisYear = figures.filter(({ words }) => !LAST_YEAR.test(words));
  const isFilled = (at: number): boolean => ofThisYear.some(({ cells }) => /[1-9]/.test(cells[at]!.text));

  function stamped(own?: Column): Stamped {
    const ownYear = own && headingYear(own);
    const named = ownYear ?? around.map(yearIn).find(Boolean);
    const filled = own && ownYear ? (at: number): boolean => /[1-9]/.test(own.cells[at]!.text) : isFilled;
    const yearsOff = overruled || isCompared(ownYear);
    const dates = yearsOff ? dating.dates.map((date) => date && { ...date, year: undefined }) : dating.dates;
    const hints = { captions: block.captions, named, seasonStart, isFilled: filled, today };
    const dated = withYears({ ...dating, dates }, hints);
    // "Vlani (2025)" names its year itself. "Vlani" under "2025" is of 2024.
    const shifted = own && LAST_YEAR.test(own.words) && !yearIn(own.headings[0]!.text);
    const earlier = shifted ? dated.dates.map((date) => date && aYearEarlier(date)) : dated.dates;
    return { stamps: stampsOf(earlier, dating.clocks), yearless: dated.yearless };
  }
  const stampedOnce = remembering(stamped);
  return (column) => stampedOnce(column && (headingYear(column) ?? LAST_YEAR.test(column.words)) ? column : undefined);
}

/** Where "1.234" is open, thousands are the likelier. Both are tried when the year is worked out. */
function addValues(rows: Row[], unit: GasUnit | undefined): void {
  const { marks } = spellingOf([...new Set(rows.map(({ text }) => text))], unit);
  const valueOf = remembering((text: string) =>
    figureIn(text)?.beside === '' ? Number(cellMeanings(text).at(marks === 'decimal' ? 0 : -1)?.plain) : undefined,
  );
  for (const row of rows) row.value = valueOf(row.text);
}

/** Newest first is turned round whole, so that two rows of one moment stay in the order in which they were taken. */
function oldestFirst(rows: Row[]): Row[] {
  const steps = neighbours(present(rows.map(({ stamp }) => stamp))).map(([a, b]) => b.time - a.time);
  return count(steps, (step) => step < 0) > count(steps, (step) => step > 0) ? rows.reverse() : rows;
}

/** In a table that runs in order, a date out of its place is a slip that would leave a hole, or move the year. */
function misplacedAmong(rows: readonly Row[]): Series['misplaced'] {
  const points = rows.filter((row): row is Point => row.stamp !== undefined);
  const dayAt = (at: number): string | undefined => points[at]?.stamp.from;
  const backs = points.flatMap(({ stamp }, at) => (stamp.from < dayAt(at - 1)! ? at : []));
  if (backs.length > MOST_STEPS_BACK || points.length < FEWEST_IN_ORDER) return [];
  const alone = (at: number): boolean => at > 0 && !(dayAt(at - 1)! > dayAt(at + 1)!);
  return backs.flatMap((at) => {
    const [stray, beside] = alone(at) ? [at, at - 1] : [at - 1, at];
    const found = (alone(stray) || stray === 0) && points[stray]!.text;
    return found ? { point: points[stray]!, beside: points[beside]!.stamp } : [];
  });
}

interface Source extends Stamped {
  zone: Zone;
  dating: Dating;
  column: Column;
  group: RowGroup;
  /** For each row of the zone. */
  notes: string[];
}

/** A column of units is of the figures just before it. One that follows none is of them all. */
function unitColumnOf(column: Column, { texts, figures }: Zone): Column | undefined {
  const units = texts.filter(isUnitColumn);
  const follows = (it: Column, figure: Column): boolean => it.index === figure.index + 1;
  const ofAll = units.length === 1 && !figures.some((figure) => follows(units[0]!, figure));
  return ofAll ? units[0] : units.find((it) => follows(it, column));
}

function labelsOf({
  zone,
  dating,
  column,
  group,
}: Source): Omit<Series, keyof ReturnType<typeof sortOutUndated> | 'misplaced'> {
  const unitColumn = unitColumnOf(column, zone);
  const units = new Set(group.rows.map((at) => unitColumn?.cells[at]!.text).filter(Boolean));
  const headings = column.headings.map(({ text }) => text);
  const names = [...new Set([...group.keys, ...headings, ...(units.size === 1 ? present([...units]) : [])])];
  const own = names.map(wordsOf);
  const around = [dating.source.from.words, ...zone.block.titles.map(wordsOf)];
  const besides = group.rows.flatMap((at) => figureIn(column.cells[at]!.text)?.beside || []).map(remembering(wordsOf));
  const figures = count(group.rows, (at) => column.cells[at]!.is === 'figure');
  const beside = commonestBeside(besides, figures, unitsIn(own.join(' ')).length > 0);
  const labels = readLabels({ beside, own, around, footer: wordsOf(zone.block.footer) });
  // Beside a column for each year, a total or a difference is of those columns.
  const acrossYears =
    new Set(present(zone.figures.map(headingYear)).map(({ year }) => year)).size > 1 &&
    isWorkedOut(column) &&
    (!headingYear(column) || (TWO_YEARS.test(column.words) && count(zone.figures, isWorkedOut) === 1));
  const shown = names.filter((name) => withoutYears(name) !== '').reverse();
  return {
    ...labels,
    subject: acrossYears ? 'other-quantity' : labels.subject,
    name: (shown.length > 0 ? shown : names).join(' · '),
    headings: column.headings,
    words: own.join(' '),
    context: around.slice(1).join(' '),
    dateWords: dating.source.from.words,
    grain: dating.grain,
    order: dating.order,
  };
}

function seriesOf(source: Source): Series {
  const { dating, column, group, notes, stamps, yearless } = source;
  const labels = labelsOf(source);
  const written = group.rows.map((at): Row => {
    const [cell, label, stamp] = [column.cells[at]!, dating.source.from.cells[at]!, stamps[at]];
    const text = cell.text && numberIn(cell, labels.unit);
    const remark = (label.is === 'word' ? label.text : '') + (text === cell.text ? '' : cell.text.replace(text, ''));
    const note = remark ? `${notes[at]} ${wordsOf(remark)}`.trim() : notes[at]!;
    const [newMeter, subtotal] = [group.newMeters.has(at), dating.subtotals.has(at)];
    return { cell, label: label.text, text, value: undefined, note, stamp, newMeter, subtotal };
  });
  const rows = oldestFirst(written);
  addValues(rows, labels.unit);
  const { totalUnit, ...sorted } = sortOutUndated(rows, dating.grain, labels.unit ?? labels.nearbyUnit);
  sorted.points.sort(byTime);
  if (dating.fromJanuary) sorted.remarks.push({ code: 'from-january' });
  else if (yearless && dating.grain !== 'month') sorted.remarks.push({ code: 'no-year' });
  return {
    ...labels,
    ...sorted,
    yearless: yearless || dating.fromJanuary,
    unit: labels.unit ?? totalUnit,
    kind: dating.fromJanuary ? 'usage' : undefined,
    misplaced: misplacedAmong(rows),
  };
}

export function longFormOf(zone: Zone, dating: Dating, today: Day): Series[] {
  const stampsFor = stampsByColumn(zone, dating, today);
  const { groups, naming } = groupRows(zone, stampsFor().stamps);
  const wordsOnce = remembering(wordsOf);
  const notes = zone.block.captions.map((caption, at) =>
    wordsOnce(zone.texts.reduce((note, { cells }) => `${note} ${cells[at]!.text}`, caption)),
  );
  return zone.figures
    .filter((column) => !naming.has(column))
    .flatMap((column) => groups.map((group) => seriesOf({ zone, dating, column, group, notes, ...stampsFor(column) })))
    .filter(({ points }) => points.some(({ value }) => value !== undefined));
}
