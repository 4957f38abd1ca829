/** Turns columns whose meaning is known into net prices, and checks them against those printed with VAT. */
import type { CustomerKind } from '../../../engine/basics/catalogue.ts';
import { Decimal, ONE } from '../../../engine/basics/money.ts';
import { groupOf } from '../../../engine/consumption/bands.ts';
import { MAX_DECIMALS } from '../../number.ts';
import { netPrice, type PriceBasis } from '../../price.ts';
import { agrees, placesOf } from '../arithmetic.ts';
import { type Column, type FoundTable, type Kind, kindOf, type Remark, type Role } from '../found.ts';

export interface Entry {
  role: Role;
  customer: CustomerKind;
  /** D or M, as its customer has it. */
  tariff: string;
  printedAs: string;
  kind: Kind;
  table: FoundTable;
  column: Column;
}

const LEAST_PLACES = { fee: 2, energy: 4 };

export const isUsed = ({ role, measure }: Column): boolean => role !== 'unused' && measure !== 'unused';
export const isOpen = (column: Column): boolean => isUsed(column) && !(column.role && column.measure && column.vat);

export const tariffFor = (customer: CustomerKind, printedAs: string): string =>
  `${customer === 'household' ? 'D' : 'M'}${groupOf(printedAs)}`;

export function entriesOf(tables: readonly FoundTable[]): Entry[] {
  return tables.flatMap((table) =>
    table.columns
      .filter((column) => isUsed(column) && !isOpen(column))
      .flatMap((column) =>
        table.customers.flatMap((customer) =>
          Object.keys(column.figures).map((printedAs) => {
            const tariff = tariffFor(customer, printedAs);
            return { role: column.role!, customer, tariff, printedAs, kind: kindOf(column)!, table, column };
          }),
        ),
      ),
  );
}

const printedOf = ({ column, printedAs }: Entry): string => column.figures[printedAs]!.amount;
const sameSlot = (a: Entry, b: Entry): boolean => a.role === b.role && a.tariff === b.tariff && a.kind === b.kind;

/** In €/month or €/kWh, without VAT. */
function convert(amount: Decimal, { measure, vat }: Column, vatPercent: string): Decimal {
  const basis: PriceBasis = { vatPercent: vat === 'gross' ? vatPercent : undefined };
  if (measure === 'month' || measure === 'year') return netPrice(amount.div(measure === 'year' ? 12 : 1), basis);
  return netPrice(amount, { ...basis, unit: measure as PriceBasis['unit'] });
}

/** '' where the row could not be read. */
export function netOf(entry: Entry, vatPercent: string): string {
  if (!printedOf(entry)) return '';
  const { column, kind } = entry;
  const net = convert(new Decimal(printedOf(entry)), column, vatPercent);
  const printed = column.measure === 'month' || column.measure === 'kwh' ? Math.min(placesOf(column), MAX_DECIMALS) : 0;
  return net.toFixed(Math.max(net.decimalPlaces(), printed, LEAST_PLACES[kind]));
}

/** A price with VAT counts only where none is printed without. */
export function binding(entries: readonly Entry[]): Entry[] {
  const nets = entries.filter(({ column }) => column.vat === 'net');
  return entries.filter((entry) => entry.column.vat === 'net' || !nets.some((net) => sameSlot(net, entry)));
}

/** Tables that give different figures for one and the same price. */
export function rivalsAmong(entries: readonly Entry[], vatPercent: string): FoundTable[] {
  const differs = (a: Entry, b: Entry): boolean =>
    a !== b && sameSlot(a, b) && Number(netOf(a, vatPercent)) !== Number(netOf(b, vatPercent));
  return [...new Set(entries.filter((a) => entries.some((b) => differs(a, b))).map(({ table }) => table))];
}

export function vatDoubts(entries: readonly Entry[], vatPercent: string): Remark[] {
  return entries.flatMap((gross): Remark | [] => {
    const { column, tariff, printedAs } = gross;
    const net = column.vat === 'gross' && entries.find((it) => it.column.vat === 'net' && sameSlot(it, gross));
    if (!net || !printedOf(net) || !printedOf(gross)) return [];
    const places = placesOf(column);
    const printed = new Decimal(printedOf(gross));
    const computed = new Decimal(netOf(net, vatPercent)).div(convert(ONE, column, vatPercent));
    if (agrees(printed, computed, places)) return [];
    const { place } = column.figures[printedAs]!;
    return { code: 'vat-differs', place, tariff, printed, computed: computed.toDecimalPlaces(places) };
  });
}
