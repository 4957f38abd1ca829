/** Gathers prices into tables of tariffs by columns, whichever way the document lays them out. */
import { groupOf } from '../../../engine/consumption/bands.ts';
import type { Block, PriceRow } from './blocks.ts';
import type { Column, FoundTable, Label, Remark } from '../found.ts';
import { type Caption, captionOf, labelsOf } from './headings.ts';
import { excerptOf, type Line } from './rows/lines.ts';
import { labelOf, measuresIn, merged, vatsIn } from './words.ts';

/** A table with what was said above it, which is yet to be applied to its columns. */
export interface RawTable extends FoundTable<Label> {
  said: Label;
  above: Line[];
}

interface Heading {
  caption: Caption;
  above: Line[];
}

/** A table that goes on after a page break, or with the next tariff's section, keeps its heading. */
function headingOf({ above, rows }: Block, last?: Heading & { tariff: string }): Heading {
  const caption = captionOf(above);
  const { tariffs, line, across } = rows[0]!;
  const hasHeader = above.some(({ text }) => measuresIn(text).length + vatsIn(text).length > 0);
  const step = last && last.tariff[0] === tariffs[0]![0] ? groupOf(tariffs[0]!) - groupOf(last.tariff) : -1;
  const goesOn = step > 0 || (step === 0 && line.tariffs.length === 0 && !across && !hasHeader);
  if (!last || !goesOn || caption.role) return { caption, above };
  return { caption: { ...last.caption, ...merged(caption, last.caption) }, above: hasHeader ? above : last.above };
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
    const tableKey = JSON.stringify([table.customer, table.said]);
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

  add({ line, tariffs, across }: PriceRow, model: Line, { caption, above }: Heading): void {
    const role = labelOf(line.lead.replace(/^\W+/, '')).role;
    const perTariff = model.prices.length / (across ? tariffs.length : 1);
    for (const [index, label] of labelsOf(model, above).entries()) {
      const name = line.tariffs.length > 0 || label.measure ? '' : line.lead.replace(/\W/g, '');
      for (const tariff of across ? [tariffs[Math.floor(index / perTariff)]!] : tariffs) {
        const table: RawTable = {
          customer: tariff.startsWith('D') ? 'household' : 'business',
          place: line.place,
          caption: caption.text,
          number: caption.number,
          said: { role: role ?? caption.role, vat: caption.vat },
          above,
          columns: [],
        };
        const column = this.columnFor(tariff, table, label, [name, index % perTariff, perTariff]);
        column.figures[tariff] = { amount: model === line ? line.prices[index]!.amount : '', place: line.place };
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
      gatherer.add(row, model, heading);
    }
    last = { ...heading, tariff: block.rows.at(-1)!.tariffs.at(-1)! };
  }
  return { tables: [...gatherer.tables.values()], remarks };
}
