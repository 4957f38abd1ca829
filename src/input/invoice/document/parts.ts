/** Shares a document's lines out among its fuels and its supply points. */
import type { Period } from '../../../engine/basics/calendar.ts';
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { sharesDays } from '../../../engine/invoice/printed/quantities.ts';
import { isSupply, type Labelled, type NamedLine } from '../lines/names.ts';
import { type Document, excerptOf, isProse } from '../text/tokens.ts';
import { placeOf, says } from '../text/vocabulary.ts';
import { titlesOf } from './claim.ts';

const FUELS = ['gas', 'electricity', 'otherGoods'] as const;
export type Fuel = (typeof FUELS)[number];

/** A line, and the row of the document that it stands in. */
export type Placed = Labelled & Pick<NamedLine, 'quantity' | 'days'> & { row: number };

const daysOf = ({ days }: Placed): Period | undefined => days.own ?? days.above;
const isGas = (line: Placed): boolean => isEnergy(line) && isSupply(line);

export interface Part<Line> {
  fuel: Fuel;
  lines: Line[];
  /** The ids of the rows that speak of this part alone. */
  rows: Set<number>;
}

/** A document without the rows of any part but `kept`. */
export const without = (document: Document, parts: readonly Part<unknown>[], kept: Part<unknown>): Document =>
  excerptOf(document, ({ id }) => !parts.some((part) => part !== kept && part.rows.has(id)));

const CODES: Partial<Record<Fuel, RegExp>> = { gas: /sksppdis/, electricity: /\b24z[a-z\d-]{13}\b/ };
const meters = (text: string, fuel: Fuel): boolean => says(text, `${fuel}Metered`) || Boolean(CODES[fuel]?.test(text));

/** A label is of the fuel that it names first: heat may be made of gas, and gas be sold under any name. */
function fuelIn({ label }: Placed): Fuel | undefined {
  const named = says(label, 'addOn') ? [] : FUELS.filter((fuel) => says(label, fuel));
  return named.sort((a, b) => placeOf(label, a) - placeOf(label, b))[0];
}

/** A heading such as "Zemný plyn" has no more words. */
const HEADING = /^[a-z]+( [a-z]+)?$/;

/** Small print and a supplier's name may mention any fuel, so they do not count. */
export function fuelsOf(document: Document, lines: readonly Placed[]): Fuel[] {
  const rows = document.rows.filter((_, row) => !isProse(document, row)).map(({ plain }) => plain);
  const titles = titlesOf(document);
  const namedIn = (texts: string[]): Fuel[] => texts.flatMap((text) => FUELS.filter((fuel) => says(text, fuel)));
  // Under a title for gas alone, with no other line for the gas itself, "Teplo" is a product's name.
  const isName =
    [...new Set(namedIn(titles))].join() === 'gas' && !lines.some((line) => isGas(line) && fuelIn(line) === 'gas');
  const named = [
    ...namedIn([...titles, ...rows.filter((row) => HEADING.test(row))]),
    ...lines.flatMap((line) => fuelIn(line) ?? []),
  ];
  const metered = FUELS.filter((fuel) => rows.some((row) => meters(row, fuel)));
  return [...new Set([...named.filter((fuel) => fuel !== 'otherGoods' || !isName), ...metered])];
}

/** Each row has the mark of the last row that had one. */
function carriedOn<Mark>(marks: readonly (Mark | undefined)[]): (Mark | undefined)[] {
  let last: Mark | undefined;
  return marks.map((mark) => {
    last = mark ?? last;
    return last;
  });
}

const idsOf = <Mark>({ rows }: Document, marks: readonly Mark[], mark: Mark): Set<number> =>
  new Set(rows.filter((_, row) => marks[row] === mark).map(({ id }) => id));

function byFuel<Line extends Placed>(document: Document, lines: Line[]): Part<Line>[] {
  const fuels = fuelsOf(document, lines);
  const [main = 'gas'] = fuels.includes('gas') ? [] : fuels;
  if (fuels.length < 2 || lines.length === 0) return [{ fuel: main, lines, rows: new Set() }];
  const onlyFuelIn = (text: string): Fuel | undefined => {
    const found = fuels.filter((fuel) => says(text, fuel) || meters(text, fuel));
    return found.length === 1 ? found[0] : undefined;
  };
  const addOns = new Set(lines.filter(({ label }) => says(label, 'addOn')).map(({ row }) => row));
  const marks = carriedOn(
    document.rows.map(({ plain }, row) => (isProse(document, row) || addOns.has(row) ? undefined : onlyFuelIn(plain))),
  );
  const fuelOf = (line: Line): Fuel => fuelIn(line) ?? marks[line.row] ?? fuels[0]!;
  return [...new Set(lines.map(fuelOf))].map((fuel) => ({
    fuel,
    lines: lines.filter((line) => fuelOf(line) === fuel),
    rows: idsOf(document, marks, fuel),
  }));
}

type MarkOf = (plain: string) => string | undefined;

/** What tells one point from the next: its code, or its heading. */
const MARKS: MarkOf[] = [
  (plain) => /\bsk[a-z]{3,8} ?\d{9,}\b/.exec(plain)?.[0],
  (plain) => (says(plain.replace(/^\d+\.? /, ''), 'point') ? plain : undefined),
];
/** How many rows of a point's heading may stand above the one that marks it. */
const HEADING_ROWS = 3;

function markedRows({ rows }: Document, lines: readonly Placed[], markOf: MarkOf): (string | undefined)[] {
  const marks = rows.map(({ plain }) => markOf(plain));
  const isHeading = (row: number): boolean =>
    !lines.some((line) => line.row === row) && rows[row]!.amounts === 0 && !/[km]wh/.test(rows[row]!.plain);
  for (let step = 0; step < HEADING_ROWS; step++) {
    marks.slice(1).forEach((below, row) => {
      if (marks[row] === undefined && isHeading(row)) marks[row] = below;
    });
  }
  return carriedOn(marks);
}

/** One point cannot take gas twice on the same days. Sections that do not are its pages, its periods or its meters. */
function areApart(sections: readonly Part<Placed>[]): boolean {
  const supplies = sections.map(({ lines }) => lines.filter(isGas).map(daysOf));
  const meet = (a?: Period, b?: Period): boolean => !a || !b || sharesDays(a, b);
  const twice = supplies.some((own, at) =>
    supplies.slice(0, at).some((others) => own.some((a) => others.some((b) => meet(a, b)))),
  );
  // A meter that was replaced has energy of its own, but no monthly fee.
  const fees = sections.filter(({ lines }) => lines.some(({ per }) => per === 'month' || per === 'day')).length;
  return twice && fees !== 1;
}

function pointsBy<Line extends Placed>(
  document: Document,
  gas: Part<Line>,
  marks: unknown[],
): Part<Line>[] | undefined {
  const points = [...new Set(gas.lines.map(({ row }) => marks[row]))].map((mark) => ({
    fuel: gas.fuel,
    lines: gas.lines.filter(({ row }) => marks[row] === mark),
    rows: idsOf(document, marks, mark),
  }));
  return gas.fuel === 'gas' && areApart(points) ? points : undefined;
}

/** The fuels, and the points that the document marks as such. */
export function partsOf<Line extends Placed>(document: Document, lines: Line[]): Part<Line>[] {
  return byFuel(document, lines).flatMap(
    (part) => MARKS.map((it) => pointsBy(document, part, markedRows(document, part.lines, it))).find(Boolean) ?? part,
  );
}

/** With no mark to go by, a point may begin where the first line comes again: with other gas, or under a heading. */
export function unmarkedPoints<Line extends Placed>(document: Document, gas: Part<Line>): Part<Line>[] | undefined {
  const { lines } = gas;
  const [head] = lines as [Line];
  const quantities = lines.filter(isGas).map(({ quantity }) => quantity);
  const isOtherGas = new Set(quantities).size === quantities.length;
  const ends = lines.slice(1).flatMap((line, at) => {
    const { label, per, row } = line;
    const again = label === head.label && per === head.per && daysOf(line)?.from === daysOf(head)?.from;
    return again && (isOtherGas || row > lines[at]!.row + 1) ? lines[at]!.row : [];
  });
  const marks = document.rows.map((_, row) => ends.filter((end) => end < row).length);
  return pointsBy(document, gas, marks);
}
