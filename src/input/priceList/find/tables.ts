/** Gathers prices into tables of tariffs by columns, whichever way the document lays them out. */
import { CUSTOMER_KINDS, type CustomerKind } from '../../../engine/basics/catalogue.ts';
import { groupOf } from '../../../engine/consumption/bands.ts';
import { type Column, type FoundTable, kindOf, type Label, type Remark } from '../found.ts';
import type { Block, PriceRow } from './blocks.ts';
import { type Caption, captionOf, customersOf, headingsOf, labelsOf, rowHeadingOf, statesVat } from './headings.ts';
import { excerptOf, type Line } from './rows/lines.ts';
import { labelOf, measuresIn, merged, SELLERS_PART, vatsIn } from './words.ts';

/** A table with what was said above it, which is yet to be applied to its columns. */
export interface RawTable extends FoundTable<Label> {
  said: Label;
  above: Line[];
  /** Each of its prices or units has its own word on VAT. */
  vatStated: boolean;
}

interface Heading {
  caption: Caption;
  above: Line[];
  /** For tariffs whose names do not tell. */
  customers: CustomerKind[];
}

const CUSTOMERS: Record<string, CustomerKind[]> = { D: ['household'], M: ['business'], J: [...CUSTOMER_KINDS] };
/** The name of the rates, and their header. */
const SUBHEADING_LINES = 2;

/** A table keeps its heading after a page break, in the next tariff's section, and from its fees to its rates. */
function headingOf({ above, rows }: Block, last?: Heading & { tariff: string }): Heading {
  const caption = captionOf(above);
  const { tariffs, line, across } = rows[0]!;
  const customers = customersOf(above, line.place.sheet) ?? last?.customers ?? [];
  if (!last || caption.role || last.tariff[0] !== tariffs[0]![0]) return { caption, above, customers };
  const hasHeader = above.some(({ text }) => measuresIn(text).length + vatsIn(text).length > 0);
  const step = groupOf(tariffs[0]!) - groupOf(last.tariff);
  const sameTariffs = across
    ? above.every((it) => it.tariffs.length === 0)
    : step === 0 && line.tariffs.length === 0 && !hasHeader;
  const toRates = kindOf(last.caption) === 'fee' && kindOf(caption) === 'energy' && above.length <= SUBHEADING_LINES;
  if (step <= 0 && !sameTariffs && !toRates) return { caption, above, customers };
  const kept = { ...last.caption, ...merged(caption, last.caption) };
  return { caption: kept, above: hasHeader ? above : last.above, customers };
}

/** "Z toho distribúcia" is inside the row above it. */
function ownRole({ line }: PriceRow, index: number): Label['role'] {
  const words = line.lead.replace(/^\W+/, '');
  return index > 0 && /^(z toho|of which)/.test(words) ? 'unused' : labelOf(words).role;
}

const isPart = (role: Label['role']): boolean => ![undefined, 'bundled', 'supply', 'unused'].includes(role);

/**
 * Each row's component. Where rows name the components, the heading is of them all, so a row that we cannot name
 * is asked about and never taken for the total. A bare "s DPH" goes with the row before it.
 */
function rolesOf(rows: readonly PriceRow[], caption: Caption): Label['role'][] {
  const own = rows.map(ownRole);
  const listsParts = own.some(isPart);
  const roles: Label['role'][] = [];
  for (const [index, row] of rows.entries()) {
    const words = row.line.lead.replace(/\b(bez|s|vratane) dph|eur|kwh|mwh|mes\w*/g, '');
    if (own[index] || !listsParts) roles.push(own[index] ?? caption.role);
    else if (SELLERS_PART.test(words)) roles.push('trader');
    else roles.push(/[a-z]{3}/.test(words) ? undefined : roles.length > 0 ? roles.at(-1) : caption.role);
  }
  return roles;
}

/** For each row, one that shows what it should look like: itself, unless most rows of its kind have another length. */
function modelsOf(rows: readonly PriceRow[]): Line[] {
  const kinds = rows.map(({ line }) => JSON.stringify(line.tariffs.length > 0 ? labelOf(line.lead) : line.place));
  const shapes = rows.map(({ line }, index) => `${kinds[index]} ${line.prices.length}`);
  const ranked = rows
    .map(({ line }, index) => ({ line, kind: kinds[index], votes: shapes.filter((it) => it === shapes[index]).length }))
    .sort((a, b) => b.votes - a.votes || b.line.prices.length - a.line.prices.length);
  return rows.map(({ line }, index) => {
    const model = ranked.find(({ kind }) => kind === kinds[index])!.line;
    return model.prices.length === line.prices.length ? line : model;
  });
}

class Gatherer {
  readonly tables = new Map<string, RawTable>();
  /** Columns of one meaning, one for each table that has it. Those before `open` are finished. */
  private readonly series = new Map<string, { columns: Column<Label>[]; open: number; group: number }>();

  columnFor(tariff: string, table: RawTable, label: Label, position: unknown): Column<Label> {
    const tableKey = JSON.stringify([tariff[0], table.customers, table.said]);
    const key = tableKey + JSON.stringify([label, position]);
    const series = this.series.get(key) ?? { columns: [], open: 0, group: 0 };
    const { columns } = series;
    let index = columns.findIndex((column, at) => at >= series.open && !column.figures[tariff]);
    if (index < 0) {
      index = columns.push({ ...label, figures: {} }) - 1;
      // Tariffs that start over begin another table. A tariff given twice in a row belongs to two that go on.
      if (groupOf(tariff) < series.group) series.open = index;
      if (!this.tables.has(tableKey + index)) this.tables.set(tableKey + index, { ...table, columns: [] });
      this.tables.get(tableKey + index)!.columns.push(columns[index]!);
    }
    this.series.set(key, { ...series, group: groupOf(tariff) });
    return columns[index]!;
  }

  add({ line, tariffs, across }: PriceRow, model: Line, role: Label['role'], heading: Heading): void {
    const { caption, above } = heading;
    const vatStated = statesVat(model, above);
    const perTariff = model.prices.length / (across ? tariffs.length : 1);
    // A row with one price for each tariff is all of one kind, which the header's order of terms cannot tell.
    const ofOneKind = across && perTariff === 1;
    const headings = line.tariffs.length > 0 ? headingsOf(model, above) : [];
    for (const [index, own] of labelsOf(model, ofOneKind ? [] : above).entries()) {
      const label = { ...own, measure: own.measure ?? (ofOneKind ? caption.measure : undefined) };
      const words = line.lead.replace(/\W/g, '') || (across && line.place.line);
      const name = line.tariffs.length > 0 || label.measure ? '' : words;
      const { amount, repeated } = model === line ? line.prices[index]! : { amount: '' };
      for (const tariff of across ? [tariffs[Math.floor(index / perTariff)]!] : tariffs) {
        const table: RawTable = {
          customers: CUSTOMERS[tariff[0]!] ?? heading.customers,
          place: line.place,
          caption: caption.text,
          number: caption.number,
          partOfTotal: caption.role === 'bundled' && role !== 'bundled',
          said: { role, vat: caption.vat },
          above,
          vatStated,
          columns: [],
        };
        const column = this.columnFor(tariff, table, label, [name, index % perTariff, perTariff]);
        column.heading ??= headings[index] || rowHeadingOf(line);
        column.figures[tariff] = { amount, repeated, place: line.place };
      }
    }
  }
}

export function tablesOf(blocks: readonly Block[]): { tables: RawTable[]; remarks: Remark[] } {
  const gatherer = new Gatherer();
  const remarks: Remark[] = [];
  let last: Parameters<typeof headingOf>[1];
  for (const block of blocks) {
    const heading = headingOf(block, last);
    // Several rows of bare figures cannot all be in the unit named last.
    if (block.rows.filter(({ line }) => !/\w/.test(line.lead)).length > 1) heading.caption.measure = undefined;
    const roles = rolesOf(block.rows, heading.caption);
    for (const [index, model] of modelsOf(block.rows).entries()) {
      const row = block.rows[index]!;
      if (model !== row.line) {
        remarks.push({
          code: 'odd-row',
          place: row.line.place,
          text: excerptOf(row.line),
          expected: model.prices.length,
        });
      }
      gatherer.add(row, model, roles[index], heading);
    }
    last = { ...heading, tariff: block.rows.at(-1)!.tariffs.at(-1)! };
  }
  return { tables: [...gatherer.tables.values()], remarks };
}
