/** Settles what each column of one table is, from its header and its figures. What stays open is asked. */
import { amountsOf, isSum, isWithVat, placesOf } from '../arithmetic.ts';
import { type Column, kindOf, type Label, onlyOne, type Remark } from '../found.ts';
import { lastTerms, measuresOf } from './headings.ts';
import type { RawTable } from './tables.ts';
import { labelOf, measuresIn, rolesIn } from './words.ts';

type Open = Column<Label>;
/** Each column with VAT, and the one that it repeats. */
type Twins = Map<Open, Open>;

/** The most that a rate can be in each unit. Above it, the unit is asked. */
const MAX_RATE = { kwh: 0.5, cent: 50, mwh: 500 };

/** No monthly fee, and no rate per MWh, is below this. */
const LEAST_FEE_OR_MWH = 0.2;

const largest = (column: Open): number => Math.max(0, ...amountsOf(column).map(Number));
const isPerKwh = (column: Open): boolean =>
  largest(column) > 0 && largest(column) < MAX_RATE.kwh && placesOf(column) > 2;

function twinsOf(columns: readonly Open[], vatRates: readonly string[]): Twins {
  const twins: Twins = new Map();
  for (const gross of columns.filter(({ vat }) => vat !== 'net')) {
    const net = columns.find(
      (other) => other.vat !== 'gross' && ![...twins].flat().includes(other) && isWithVat(gross, other, vatRates),
    );
    if (net) twins.set(gross, net);
  }
  return twins;
}

/** Returns whether a unit had to be told from the size of the figures alone. */
function settleMeasures(columns: readonly Open[], { above }: RawTable): boolean {
  const inOrder = lastTerms(above, columns.length, measuresOf);
  for (const [index, column] of columns.entries()) column.measure ??= inOrder[index];
  const printed = above.flatMap(({ text }) => measuresIn(text));
  const feeMeasure = onlyOne(printed.filter((measure) => kindOf({ measure }) === 'fee'));
  // Beside rates in €/kWh, larger figures are fees, unless the header has some other unit too.
  const twoSizes = columns.some(isPerKwh) && printed.every((it) => it === 'kwh' || it === feeMeasure);
  let bySize = false;
  for (const column of twoSizes ? columns.filter(({ measure }) => !measure) : []) {
    if (isPerKwh(column)) column.measure = 'kwh';
    else if (largest(column) >= MAX_RATE.kwh || largest(column) === 0) column.measure = feeMeasure ?? 'month';
    bySize ||= !printed.includes(column.measure!);
  }
  for (const column of columns) {
    const limit = MAX_RATE[column.measure as keyof typeof MAX_RATE];
    const tooSmall =
      column.measure !== 'kwh' && column.measure !== 'unused' && isPerKwh(column) && largest(column) < LEAST_FEE_OR_MWH;
    if (largest(column) > limit || (tooSmall && column.measure !== 'cent')) column.measure = undefined;
  }
  return bySize;
}

/** In a table with several components side by side, each takes a fee and the rate after it, or a rate alone. */
function settleRoles(columns: readonly Open[], { above }: RawTable): void {
  const groups: Open[][] = [];
  for (const [index, column] of columns.entries()) {
    if (kindOf(column) === 'energy' && kindOf(columns[index - 1] ?? {}) === 'fee') groups.at(-1)!.push(column);
    else groups.push([column]);
  }
  const rolesOf = (cells: string[]): Label['role'][] =>
    cells.flatMap((cell) => (cells.length > 1 && labelOf(cell).role) || rolesIn(cell));
  const distinct = (cells: string[]): Label['role'][] => [...new Set(rolesOf(cells))];
  const byColumn = columns.some(({ role }) => role) ? undefined : lastTerms(above, columns.length, rolesOf);
  const byGroup = byColumn && lastTerms(above, groups.length, distinct);
  for (const [index, group] of groups.entries()) {
    for (const column of group) column.role ??= byGroup?.[index] ?? byColumn?.[columns.indexOf(column)];
  }
  for (const total of columns) {
    const parts = columns.filter((other) => other !== total && other.measure === total.measure);
    if (!isSum(total, parts)) continue;
    const misnamed = parts.some(({ role }) => role === 'bundled');
    total.role = 'bundled';
    for (const part of parts) {
      part.vat ??= total.vat;
      part.role = (!misnamed && part.role) || 'unused';
    }
  }
}

function settleVat(table: RawTable): void {
  const { columns, said } = table;
  const vatsOf = (kind: string): Label['vat'][] => columns.filter((it) => kindOf(it) === kind).map(({ vat }) => vat);
  const [ofFees, ofRates] = [onlyOne(vatsOf('fee')), onlyOne(vatsOf('energy'))];
  if (columns.every(({ vat }) => !vat)) for (const column of columns) column.vat = said.vat;
  // Unless each says so, fees without VAT beside rates with it are more likely a misread header than a real list.
  table.mixedVat = !table.vatStated && Boolean(ofFees && ofRates && ofFees !== ofRates);
  if (table.mixedVat) for (const column of columns) column.vat = undefined;
}

export function settleColumns(table: RawTable, vatRates: readonly string[]): Remark[] {
  const { columns, said } = table;
  const remarks: Remark[] = [];
  const twins = twinsOf(columns, vatRates);
  for (const [gross, net] of twins) {
    if (!gross.vat && !net.vat) remarks.push({ code: 'vat-by-ratio' });
    Object.assign(gross, { vat: 'gross' });
    Object.assign(net, { vat: 'net', measure: net.measure ?? gross.measure });
  }
  const own = columns.filter((column) => !twins.has(column));
  if (settleMeasures(own, table)) remarks.push({ code: 'units-by-size' });

  const slots = own.filter(kindOf).map((column) => `${kindOf(column)} ${column.vat === 'gross'}`);
  if (new Set(slots).size < slots.length) settleRoles(own, table);
  else for (const column of own) column.role = column.role === 'unused' ? 'unused' : (said.role ?? column.role);
  for (const [gross, net] of twins) Object.assign(gross, { measure: net.measure, role: net.role });
  settleVat(table);
  return remarks;
}
