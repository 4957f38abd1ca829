/** Builds one kind of customer's prices from the entries found for it. */
import { type Day, yearOf } from '../../../engine/basics/calendar.ts';
import {
  type CustomerKind,
  LIST_COMPONENTS,
  type ListComponent,
  NETWORK_COMPONENTS,
} from '../../../engine/basics/catalogue.ts';
import type { Rates, RateTable, Schedule, Text } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { decimalsOf, MAX_DECIMALS } from '../../number.ts';
import { agrees } from '../arithmetic.ts';
import { sumOfRates } from '../doubts.ts';
import type { Findings, FoundTable, Kind, Remark, Role } from '../found.ts';
import type { Choices, Question } from './answers.ts';
import { bandsOf } from './bands.ts';
import { type Entry, netOf } from './prices.ts';

export interface Setting {
  limits: Findings['limits'];
  choices: Choices;
  vatPercent: string;
  /** €/kWh to take off rates that include excise. */
  excise?: string;
  day: Day;
  /** No row that looks like prices was left unread. */
  allRead: boolean;
  /** The first day of the network tariffs that we hold for this list. */
  networkFrom?: Day;
  cite: (origin: { table: FoundTable; derived: boolean }) => Text;
}

export interface Built {
  /** Absent if the entries make no full price. */
  schedule?: Schedule;
  questions: Question[];
  remarks: Remark[];
}

const KINDS = ['fee', 'energy'] as const;
const ROUNDING = { fee: '0.02', energy: '0.0002' };
/** A rate with more places than any list prints was worked out from a price with VAT, and is only so exact. */
const MOST_PRINTED_PLACES = 8;
const DERIVED_PLACES = { fee: 1, energy: 3 };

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
    for (const kind of KINDS) {
      const printed = rates[kind];
      const added = sumOfRates(parts, tariff, kind);
      const places = decimalsOf(printed ?? '') > MOST_PRINTED_PLACES ? DERIVED_PLACES[kind] : MAX_DECIMALS;
      if (printed && !agrees(new Decimal(printed), added, places)) {
        return { code: 'prefer', tariff, total: new Decimal(printed), parts: added };
      }
    }
  }
  return undefined;
}

/** A whole price cannot be less than some of its parts. */
function isBelow(total: RateTable, parts: readonly RateTable[]): boolean {
  return Object.entries(total.rates).some(([tariff, rates]) =>
    KINDS.some((kind) => rates[kind] && sumOfRates(parts, tariff, kind).minus(rates[kind]).gt(ROUNDING[kind])),
  );
}

/** `makeTotal`: the document says that the printed components are all that the price consists of. */
function chooseTables(printed: RateTable[], makeTotal: boolean, setting: Setting, built: Built): RateTable[] {
  const has = (component: ListComponent): boolean => printed.some((table) => table.component === component);
  const [total] = printed as [RateTable];
  const parts = printed.filter(({ component }) => component !== 'bundled');
  if (has('bundled')) {
    if (!has('trader') || !has('distribution')) return isBelow(total, parts) ? [] : [total];
    const mismatch = mismatchOf(total, parts);
    if (mismatch) built.questions.push(mismatch);
    else built.remarks.push({ code: 'totals-agree' });
    return mismatch && setting.choices.prefer !== 'parts' ? [total] : parts;
  }
  const components = NETWORK_COMPONENTS.filter((component) => !has(component));
  if (components.length === 0) return parts;
  if (has('distribution') && !makeTotal) built.questions.push({ code: 'network', components });
  const included = has('distribution') && (makeTotal || setting.choices.network !== 'add');
  built.remarks.push(
    included
      ? { code: 'network-included', components }
      : { code: 'network-added', components, year: yearOf(setting.day), held: setting.networkFrom },
  );
  return parts;
}

export function buildSchedule(customer: CustomerKind, entries: readonly Entry[], setting: Setting): Built {
  const built: Built = { questions: [], remarks: [] };
  const sold = entries.filter(({ role }) => role === 'bundled' || role === 'trader');
  const tariffs = [...new Set(sold.map(({ tariff }) => tariff))].sort();
  if (tariffs.length === 0) return built;
  const printed = LIST_COMPONENTS.flatMap((role) => tableOf(entries, role, tariffs, setting) ?? []);
  const makeTotal = setting.allRead && entries.every(({ table }) => table.partOfTotal);
  const tables = chooseTables(printed, makeTotal, setting, built);
  if (tables.length === 0) return built;

  const { bands, remarks } = bandsOf(sold, setting.limits, setting.day);
  built.remarks.push(...remarks);
  const cap = tableOf(entries, 'cap', tariffs, setting);
  const capped = cap && tables.some(({ component }) => component === 'trader');
  if (cap) built.remarks.push({ code: capped ? 'cap-until' : 'cap-unused' });
  const plusNetwork = built.remarks.some(({ code }) => code === 'network-added');
  return {
    ...built,
    schedule: {
      customer,
      ...(plusNetwork && { plusNetwork }),
      bands,
      tables,
      ...(capped && { cap: { ...cap, until: `${yearOf(setting.day)}-12-31` } }),
    },
  };
}
