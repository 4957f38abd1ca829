/** Shares a document's lines out among its fuels and its supply points. */
import { monthParts } from '../../../engine/basics/calendar.ts';
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { addUp } from '../amounts/vat.ts';
import { ADD_ON, type NamedLine } from '../lines/names.ts';
import { type Document, isProse } from '../text/tokens.ts';
import { hullOf } from './heading.ts';
import { titlesOf } from './kind.ts';

export type Fuel = 'gas' | 'electricity' | 'other-goods';

/** A line, and the row of the document that it stands in. */
export type Placed = Pick<NamedLine, 'per' | 'quantity' | 'component' | 'label' | 'period'> & { row: number };

export interface Part<Line> {
  fuel: Fuel;
  lines: Line[];
  /** The rows that speak of this part alone. */
  rows: Set<number>;
}

/** The rows of some parts, by the ids that they keep in any excerpt. */
export const rowIdsOf = (document: Document, parts: readonly Part<unknown>[]): Set<number> =>
  new Set(parts.flatMap(({ rows }) => [...rows].map((row) => document.rows[row]!.id)));

/** `named` is how a title, a heading or a line calls it. `metered` is on no document but one that bills it. */
const FUELS: { fuel: Fuel; named: RegExp; metered: RegExp }[] = [
  {
    fuel: 'gas',
    named: /\b(plyn(u|om|e)?|\w*gas(preis)?|foldgaz)\b/,
    metered: /plynomer|sksppdis|spal\w+ teplo/,
  },
  {
    fuel: 'electricity',
    named: /elektrin|elektrick\w+ energi|\bel\.? energi|\bsilov|electricity|\bstrom\b|jadrov\w+ fond|systemove sluzby/,
    metered: /elektromer|\bistic|\b24z[a-z\d-]{13}\b/,
  },
  {
    fuel: 'other-goods',
    named: /\b(vodne|stocne|pitn\w+ vod\w|(za|dodavk\w|odber) (tepl[oa]|vod[uy])|\w*wasser|water|fernwarme)\b/,
    metered: /vodomer|merac tepla/,
  },
];

const fuelsIn = (text: string, sign: 'named' | 'metered'): Fuel[] =>
  FUELS.filter((it) => it[sign].test(text)).map(({ fuel }) => fuel);

/** A heading such as "Zemný plyn" has no more words. */
const HEADING = /^[a-z]+( [a-z]+)?$/;

/** Small print and a supplier's name may mention any fuel, so they do not count. */
export function fuelsOf(document: Document, lines: readonly Placed[]): Fuel[] {
  const rows = document.rows.filter((_, row) => !isProse(document, row)).map(({ plain }) => plain);
  const labels = lines.filter(({ label }) => !ADD_ON.test(label)).map(({ label }) => label);
  const named = [...titlesOf(document), ...labels, ...rows.filter((row) => HEADING.test(row))];
  return [
    ...new Set([...named.flatMap((text) => fuelsIn(text, 'named')), ...rows.flatMap((row) => fuelsIn(row, 'metered'))]),
  ];
}

/** Each row has the mark of the last row that had one. */
function carriedOn<Mark>(marks: readonly (Mark | undefined)[]): (Mark | undefined)[] {
  let last: Mark | undefined;
  return marks.map((mark) => {
    last = mark ?? last;
    return last;
  });
}

function grouped<Line extends Placed, Mark>(
  lines: readonly Line[],
  marks: readonly (Mark | undefined)[],
  markOf: (line: Line) => Mark,
): { mark: Mark; lines: Line[]; rows: Set<number> }[] {
  return [...new Set(lines.map(markOf))].map((mark) => ({
    mark,
    lines: lines.filter((line) => markOf(line) === mark),
    rows: new Set(marks.flatMap((it, row) => (it === mark ? row : []))),
  }));
}

function byFuel<Line extends Placed>(document: Document, lines: readonly Line[]): Part<Line>[] {
  const fuels = fuelsOf(document, lines);
  if (fuels.length < 2) return [{ fuel: fuels[0] ?? 'gas', lines: [...lines], rows: new Set(document.rows.keys()) }];
  const onlyFuelIn = (text: string): Fuel | undefined => {
    const found = fuels.filter((fuel) => [...fuelsIn(text, 'named'), ...fuelsIn(text, 'metered')].includes(fuel));
    return found.length === 1 ? found[0] : undefined;
  };
  const addOns = new Set(lines.filter(({ label }) => ADD_ON.test(label)).map(({ row }) => row));
  const marks = carriedOn(
    document.rows.map(({ plain }, row) => (isProse(document, row) || addOns.has(row) ? undefined : onlyFuelIn(plain))),
  );
  const fuelOf = ({ label, row }: Line): Fuel =>
    (addOns.has(row) ? undefined : onlyFuelIn(label)) ?? marks[row] ?? fuels[0]!;
  return grouped(lines, marks, fuelOf).map(({ mark, ...part }) => ({ fuel: mark, ...part }));
}

type MarkOf = (row: Document['rows'][number]) => string | undefined;

/** What tells one point from the next: its code, or its heading. */
const SURE_MARKS: MarkOf[] = [
  ({ plain }) => /\bsk[a-z]{3,8} ?\d{9,}\b/.exec(plain)?.[0],
  ({ plain }) =>
    /^(?:\d+\.? )?(?:(?:cislo |adresa )?odberne\w* miest[oa]|miesto (?:spotreby|odberu)|om\b).*/.exec(plain)?.[0],
];
/** A meter, a tariff or any heading anew may also begin another period of the same point. */
const WEAK_MARKS: MarkOf[] = [
  ({ plain, id }) => (/plynomer|meradl|pociatocny stav/.test(plain) ? String(id) : undefined),
  ({ plain, id }) => (/^(druh )?tarif|tarifa:/.test(plain) ? String(id) : undefined),
  ({ plain, id }) => (/^[^\d]+\d*$/.test(plain) ? String(id) : undefined),
];
/** The most calendar months that a billing year touches. */
const MOST_MONTHS = 13;
/** How many rows of a point's heading may stand above the one that marks it. */
const HEADING_ROWS = 3;

function pointMarks({ rows }: Document, markOf: MarkOf, taken: Set<number>): (string | undefined)[] {
  const marks = rows.map(markOf);
  const isHeading = (row: number): boolean =>
    !taken.has(row) && rows[row]!.amounts === 0 && !/[km]wh/.test(rows[row]!.plain);
  for (let step = 0; step < HEADING_ROWS; step++) {
    marks.slice(1).forEach((below, row) => {
      if (marks[row] === undefined && isHeading(row)) marks[row] = below;
    });
  }
  return carriedOn(marks);
}

const isSupply = (line: Placed): boolean =>
  isEnergy(line) && (line.component === undefined || line.component === 'trader' || line.component === 'bundled');

/** One point cannot take gas twice on the same days. Sections that do not are its pages, its periods or its meters. */
function areApart(sections: readonly { lines: Placed[] }[]): boolean {
  const supplies = sections.map(({ lines }) => lines.filter(isSupply));
  const meet = (a: Placed, b: Placed): boolean =>
    !a.period || !b.period || (a.period.from < b.period.to && b.period.from < a.period.to);
  const twice = supplies.some((own, at) =>
    supplies.slice(0, at).some((others) => own.some((a) => others.some((b) => meet(a, b)))),
  );
  // A meter that was replaced has energy of its own, but no monthly fee.
  const fees = sections.filter(({ lines }) => lines.some(({ per }) => per === 'month' || per === 'day')).length;
  return twice && fees !== 1;
}

/** Each section is a whole bill of the same kind, and together they bill more months than one point could have. */
function areWholeBills(sections: readonly { lines: Placed[] }[]): boolean {
  const supplies = sections.map(({ lines }) => lines.find(isSupply));
  const months = sections.map(({ lines }) =>
    Math.max(...lines.map(({ per, quantity }) => (per === 'month' ? Number(quantity) : 0))),
  );
  const alike = supplies.every((line) => line && line.label === supplies[0]?.label) && !months.includes(0);
  const dated = supplies.flatMap((line) => line?.period ?? []);
  const days = dated.length === supplies.length ? hullOf(dated) : undefined;
  return alike && addUp(months) > (days ? monthParts(days).length : MOST_MONTHS);
}

/** With no heading to go by, a point begins where the first line comes again. The same gas again is a repeat instead. */
function restartsOf({ rows }: Document, lines: readonly Placed[]): MarkOf {
  const [head] = lines;
  const again = lines.filter(({ label, per }) => label === head?.label && per === head.per);
  const gas = lines.filter(isSupply).map(({ quantity }) => quantity);
  const starts = new Set(new Set(gas).size === gas.length ? again.map(({ row }) => rows[row]!.id) : []);
  return ({ id }) => (starts.has(id) ? String(id) : undefined);
}

function byPoint<Line extends Placed>(document: Document, gas: Part<Line>): Part<Line>[] {
  const taken = new Set(gas.lines.map(({ row }) => row));
  for (const markOf of [...SURE_MARKS, ...WEAK_MARKS, restartsOf(document, gas.lines)]) {
    const marks = pointMarks(document, markOf, taken);
    const sections = grouped(gas.lines, marks, ({ row }) => marks[row]);
    if (areApart(sections) && (SURE_MARKS.includes(markOf) || areWholeBills(sections)))
      return sections.map(({ lines, rows }) => ({ fuel: 'gas', lines, rows }));
  }
  return [gas];
}

export function partsOf<Line extends Placed>(document: Document, lines: readonly Line[]): Part<Line>[] {
  return byFuel(document, lines).flatMap((part) => (part.fuel === 'gas' ? byPoint(document, part) : part));
}
