/** A list under review: the visitor's corrections lie over it, so they outlast a change of any answer. */
import { type Day, isDay } from '../../engine/basics/calendar.ts';
import type { Band, CustomerKind, PriceList, RateTable, Schedule } from '../../engine/basics/catalogue.ts';
import { Decimal } from '../../engine/basics/money.ts';
import { KWH_RULE } from '../consumption.ts';
import { decimalsOf, MAX_DECIMALS, type NumberRule, readNumber } from '../number.ts';
import { cellMeanings } from '../numberColumn.ts';
import type { Problem } from '../reading.ts';
import type { Kind } from './found.ts';

/** Texts by the name of their field. */
export type Edits = Record<string, string>;
export type Problems = Record<string, Problem>;

export const MAX_NAME_LENGTH = 120;
const RULES: Record<Kind, NumberRule> = {
  fee: { max: '100000', unit: '€/mes.' },
  energy: { max: '10', unit: '€/kWh' },
};

export const tableField = (customer: CustomerKind, table: RateTable): string =>
  `${customer}.${'until' in table ? 'cap' : table.component}`;
export const rateField = (table: string, tariff: string, kind: Kind): string => `${table}.${tariff}.${kind}`;
export const limitField = (customer: CustomerKind, tariff: string): string => `${customer}.limit.${tariff}`;
export const untilField = (customer: CustomerKind): string => `${customer}.cap.until`;

/** The list is fit to be saved only when no field has a problem. Until then, a refused rate stands as zero. */
export function applyEdits(base: PriceList, edits: Edits): { list: PriceList; problems: Problems } {
  const problems: Problems = {};

  function dayOf(field: string, found: Day): Day {
    const day = edits[field] ?? found;
    if (!isDay(day)) problems[field] = { code: day ? 'bad-date' : 'empty' };
    return isDay(day) ? day : '';
  }

  function rateOf(field: string, found: string, kind: Kind): string {
    const text = edits[field] ?? found;
    const { value, problem } = readNumber(text, RULES[kind]);
    if (problem) problems[field] = problem;
    // Printed zeros are kept: they tell how exact a rate is.
    const places = Math.min(decimalsOf(cellMeanings(text)[0]?.plain ?? ''), MAX_DECIMALS);
    return value?.toFixed(Math.max(places, value.decimalPlaces())) ?? '0';
  }

  function tableOf<Table extends RateTable>(customer: CustomerKind, table: Table): Table {
    const rates = Object.entries(table.rates).map(([tariff, { fee, energy, ...ends }]) => {
      const read = (kind: Kind, found: string): string =>
        rateOf(rateField(tableField(customer, table), tariff, kind), found, kind);
      const rate = read('energy', energy);
      // A rate that was typed over is no longer the estimate that the range was about.
      const range = energy && new Decimal(rate).eq(energy) && ends;
      return [tariff, { ...(fee !== undefined && { fee: read('fee', fee) }), energy: rate, ...range }];
    });
    return { ...table, rates: Object.fromEntries(rates) };
  }

  function bandsOf({ customer, bands }: Schedule): Band[] {
    let below = new Decimal(0);
    return bands.map(({ tariff, upToKwh }, index) => {
      const field = limitField(customer, tariff);
      const text = edits[field] ?? upToKwh ?? '';
      if (!text.trim() && index === bands.length - 1) return { tariff, upToKwh: null };
      const rule = { ...KWH_RULE, thousands: field in edits, min: below.floor().plus(1).toFixed() };
      const { value = below, problem } = readNumber(text, rule);
      if (problem) problems[field] = problem;
      below = value;
      return { tariff, upToKwh: value.toFixed() };
    });
  }

  const name = edits.name?.trim() ?? base.name;
  if (!name) problems.name = { code: 'empty' };
  const ticked = (field: string, found: boolean): boolean => (field in edits ? Boolean(edits[field]) : found);
  const otherKind = base.kind === 'last-resort' ? 'regular' : base.kind;
  const regulated = ticked('regulated', Boolean(base.regulated)) || undefined;
  const list: PriceList = {
    ...base,
    // Format 1 cannot say that a list is regulated.
    format: regulated && base.format === 1 ? 2 : base.format,
    regulated,
    name,
    kind: ticked('lastResort', base.kind === 'last-resort') ? 'last-resort' : otherKind,
    archive: ticked('archive', Boolean(base.archive)) || undefined,
    validFrom: dayOf('validFrom', base.validFrom),
    schedules: base.schedules.map(({ cap, ...schedule }) => ({
      ...schedule,
      bands: bandsOf(schedule),
      tables: schedule.tables.map((table) => tableOf(schedule.customer, table)),
      ...(cap && {
        cap: { ...tableOf(schedule.customer, cap), until: dayOf(untilField(schedule.customer), cap.until) },
      }),
    })),
  };
  return { list, problems };
}
