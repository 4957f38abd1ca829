/** Builds one kind of customer's prices from the entries found for it. */
import { GROUP_LIMITS_KWH, groupOf } from '../../../engine/consumption/bands.ts';
import { type CustomerKind, LIST_COMPONENTS, type ListComponent, type PriceList } from '../../../engine/basics/catalogue.ts';
import type { Rates, RateTable, Schedule, Text } from '../../../engine/basics/catalogue.ts';
import { Decimal, sum } from '../../../engine/basics/money.ts';
import { agrees } from '../arithmetic.ts';
import { decimalsOf, type Findings, type FoundTable, type Kind, type Remark, type Role } from '../found.ts';
import type { Network } from '../../../engine/prices/network.ts';
import { type Entry, netOf } from './prices.ts';

/** What only the visitor can decide about the list as a whole. */
export interface Choices {
  /** Where the components do not add up to the printed total. */
  prefer?: 'total' | 'parts';
  /** Where distribution is printed, but transport or storage is not. */
  network?: 'add' | 'included';
  excise?: 'included' | 'apart';
}

export type Question =
  | { code: 'prefer'; tariff: string; total: Decimal; parts: Decimal }
  | { code: 'network'; components: ListComponent[] }
  | { code: 'excise' };

export interface Setting {
  limits: Findings['limits'];
  choices: Choices;
  vatPercent: string;
  /** €/kWh to take off rates that include excise. */
  excise?: string;
  capUntil: string;
  network?: Network;
  cite: (origin: { table: FoundTable; derived: boolean } | { list: PriceList }) => Text;
}

export interface Built {
  /** Absent if the entries make no full price. */
  schedule?: Schedule;
  questions: Question[];
  remarks: Remark[];
}

function tableOf(entries: readonly Entry[], role: Role, tariffs: string[], setting: Setting): RateTable | undefined {
  const own = entries.filter((entry) => entry.role === role);
  if (own.length === 0) return undefined;
  const sold = role === 'bundled' || role === 'trader' || role === 'cap';
  const priceOf = (tariff: string, kind: Kind): string => {
    const entry = own.find((it) => it.tariff === tariff && it.kind === kind);
    const net = entry ? netOf(entry, setting.vatPercent) : '';
    return net && sold && kind === 'energy' && setting.excise ? new Decimal(net).minus(setting.excise).toFixed() : net;
  };
  // Only transport and storage usually go without a fee. Elsewhere a missing one is left for the visitor to fill in.
  const hasFee = sold || role === 'distribution' || own.some(({ kind }) => kind === 'fee');
  const ratesOf = (tariff: string): Rates => ({
    ...(hasFee && { fee: priceOf(tariff, 'fee') }),
    energy: priceOf(tariff, 'energy'),
  });
  return {
    component: role === 'cap' ? 'trader' : (role as ListComponent),
    reference: setting.cite({ table: own[0]!.table, derived: own.some(({ column }) => column.vat === 'gross') }),
    rates: Object.fromEntries(tariffs.map((tariff) => [tariff, ratesOf(tariff)])),
  };
}

function mismatchOf(total: RateTable, parts: readonly RateTable[]): Question | undefined {
  for (const [tariff, rates] of Object.entries(total.rates)) {
    for (const kind of ['fee', 'energy'] as const) {
      const printed = rates[kind];
      const added = sum(parts.map((part) => new Decimal(part.rates[tariff]![kind] || 0)));
      // Rates worked out from prices with VAT are only as exact as those were printed.
      const places = decimalsOf(printed ?? '') > 8 ? { fee: 1, energy: 3 }[kind] : 12;
      if (printed && !agrees(new Decimal(printed), added, places)) {
        return { code: 'prefer', tariff, total: new Decimal(printed), parts: added };
      }
    }
  }
  return undefined;
}

function borrowed(printed: readonly RateTable[], { network, cite }: Setting): RateTable[] {
  const tariffs = Object.keys(printed[0]!.rates);
  return (network?.tables ?? [])
    .filter(({ component }) => !printed.some((table) => table.component === component))
    .map(({ component, rates }) => ({
      component,
      reference: cite({ list: network!.list }),
      rates: Object.fromEntries(tariffs.map((tariff) => [tariff, rates[tariff] ?? { fee: '', energy: '' }])),
    }));
}

function chooseTables(printed: RateTable[], setting: Setting, built: Built): RateTable[] {
  const has = (component: ListComponent): boolean => printed.some((table) => table.component === component);
  const [total] = printed as [RateTable];
  const parts = printed.filter(({ component }) => component !== 'bundled');
  if (has('bundled')) {
    if (!has('trader') || !has('distribution')) return [total];
    const mismatch = mismatchOf(total, parts);
    if (mismatch) built.questions.push(mismatch);
    else built.remarks.push({ code: 'totals-agree' });
    return mismatch && setting.choices.prefer !== 'parts' ? [total] : parts;
  }
  const added = borrowed(printed, setting);
  const components = added.map(({ component }) => component);
  if (added.length === 0) return has('distribution') ? parts : [];
  if (has('distribution')) built.questions.push({ code: 'network', components });
  if (has('distribution') && setting.choices.network !== 'add') return parts;
  const { name, validFrom } = setting.network!.list;
  built.remarks.push({ code: 'network-added', components, list: { name, validFrom } });
  return [...parts, ...added];
}

export function buildSchedule(customer: CustomerKind, entries: readonly Entry[], setting: Setting): Built {
  const built: Built = { questions: [], remarks: [] };
  const sold = entries.filter(({ role }) => role === 'bundled' || role === 'trader');
  const tariffs = [...new Set(sold.map(({ tariff }) => tariff))].sort();
  if (tariffs.length === 0) return built;
  const printed = LIST_COMPONENTS.flatMap((role) => tableOf(entries, role, tariffs, setting) ?? []);
  const tables = chooseTables(printed, setting, built);
  if (tables.length === 0) return built;

  const { limits, capUntil } = setting;
  if (tariffs.some((tariff) => !(tariff in limits))) built.remarks.push({ code: 'standard-limits' });
  const bands = tariffs.map((tariff) => ({
    tariff,
    upToKwh: tariff in limits ? (limits[tariff] ?? null) : GROUP_LIMITS_KWH[groupOf(tariff) - 1]!,
  }));
  const cap = tableOf(entries, 'cap', tariffs, setting);
  const capped = cap && tables.some(({ component }) => component === 'trader');
  if (cap) built.remarks.push({ code: capped ? 'cap-until' : 'cap-unused' });
  return { ...built, schedule: { customer, bands, tables, ...(capped && { cap: { ...cap, until: capUntil } }) } };
}
