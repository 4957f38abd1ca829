/** The file formats of `tariffs/`. The JSON Schema for editors is generated from here. */
import * as z from 'zod/mini';
import { isDay, isMonth } from '../engine/basics/calendar.ts';
import {
  type Aid,
  type Catalogue,
  CUSTOMER_KINDS,
  type DaysOfRest,
  LIST_COMPONENTS,
  NETWORK_COMPONENTS,
  type NetworkTariffs,
  type PriceList,
  type Profiles,
  type Taxes,
} from '../engine/basics/catalogue.ts';
import { aidFaults, catalogueFaults, type Fault, listFaults, networkFaults, taxFaults } from './faults.ts';

export function consistent<T>(faultsOf: (value: T) => Fault[]): z.core.$ZodCheck<T> {
  return z.check<T>((payload) => {
    // Cross-field rules assume well-formed fields.
    if (payload.issues.length > 0) return;
    for (const fault of faultsOf(payload.value)) payload.issues.push({ code: 'custom', input: undefined, ...fault });
  });
}

const format = z.literal(1, 'this release reads format 1 only');
export const LIST_FORMAT = 3;
const listFormat = z.literal([1, 2, LIST_FORMAT], 'this release reads formats 1 to 3 only');
const words = z.string().check(z.minLength(1), z.maxLength(300));
const text = z.union([words, z.strictObject({ sk: words, en: words })]);
const DECIMAL = 'expected a decimal in quotes, with a point, such as "0.0507"';
const decimal = z.string(DECIMAL).check(z.regex(/^\d{1,12}(\.\d{1,12})?$/, DECIMAL));
export const day = z.iso
  .date({ error: 'expected a date such as "2027-01-01"', abort: true })
  .check(z.refine(isDay, 'expected a year of 1900–2199'));
const month = z.string().check(z.refine(isMonth, 'expected a month such as "2025-07"'));
const dateOfYear = z.string().check(z.refine((date) => isDay(`2000-${date}`), 'expected a date such as "12-24"'));
const tariff = z.string().check(z.regex(/^([A-Z][1-9]\d?|\*)$/, 'expected a tariff such as "D2", or "*" for any'));
const source = z.strictObject({ title: text, url: z.optional(z.url({ protocol: /^https?$/ })) });
export const offerId = z
  .string()
  .check(z.regex(/^(?!own$)[a-z0-9][a-z0-9-]{0,59}$/, 'expected an id such as "zse", not "own"'));
const some = <T extends z.ZodMiniType>(item: T): z.ZodMiniArray<T> => z.array(item).check(z.minLength(1));

const printedRates = { fee: z.optional(decimal), energy: decimal };

const rateTable = {
  component: z.enum(LIST_COMPONENTS),
  reference: z.optional(text),
  rates: z.record(tariff, z.strictObject(printedRates)),
};

const estimatedTable = {
  ...rateTable,
  estimated: z.optional(text),
  rates: z.record(
    tariff,
    z.strictObject({ ...printedRates, energyLow: z.optional(decimal), energyHigh: z.optional(decimal) }),
  ),
};

const bands = some(z.strictObject({ tariff, upToKwh: z.nullable(decimal) }));

const schedule = z.strictObject({
  customer: z.enum(CUSTOMER_KINDS),
  excludesProtected: z.optional(z.boolean()),
  onlyProtected: z.optional(z.boolean()),
  plusNetwork: z.optional(z.boolean()),
  bands,
  tables: some(z.strictObject(estimatedTable)),
  cap: z.optional(z.strictObject({ ...rateTable, until: day })),
});

const rule = <T extends z.core.$ZodLooseShape>(values: T) => z.optional(z.strictObject({ clause: words, ...values }));

export const priceListSchema: z.ZodMiniType<PriceList> = z
  .strictObject({
    $schema: z.optional(z.string()),
    format: listFormat,
    offer: offerId,
    kind: z.enum(['regular', 'last-resort', 'estimate']),
    archive: z.optional(z.boolean()),
    regulated: z.optional(z.boolean()),
    name: text,
    supplier: z.optional(words),
    validFrom: day,
    source,
    networkFrom: z.optional(z.strictObject({ name: text, validFrom: day })),
    rules: z.optional(
      z.strictObject({
        reprice: rule({ aboveKwh: decimal, tariff }),
        minimumTerm: z.optional(z.strictObject({ clause: z.optional(words), months: z.int().check(z.positive()) })),
        overBandSurcharge: rule({}),
        oneOffFee: rule({ aboveM3: decimal }),
        localNetworks: rule({}),
        tariffChange: rule({}),
        feeWaiver: rule({}),
      }),
    ),
    schedules: some(schedule),
  })
  .check(consistent(listFaults));

export const taxRates = some(z.strictObject({ validFrom: day, rate: decimal, source }));

const taxesSchema: z.ZodMiniType<Taxes> = z
  .strictObject({ format, vat: taxRates, excise: taxRates })
  .check(consistent(taxFaults));

const weights = z.array(decimal).check(z.length(12));

export const profilesSchema: z.ZodMiniType<Profiles> = z.strictObject({
  format,
  source,
  weights: z.strictObject({ heating: weights, cooking: weights, even: weights }),
});

export const daysOfRestSchema: z.ZodMiniType<DaysOfRest> = z.strictObject({
  format,
  source,
  verifiedYears: z.array(z.int()),
  daysFromEaster: z.array(z.int()),
  yearly: z.array(
    z.strictObject({
      date: dateOfYear,
      exceptIn: z.optional(z.array(z.int())),
    }),
  ),
});

const aidTerms = z.strictObject({
  validFrom: day,
  ended: z.optional(z.literal(false)),
  until: day,
  source,
  assessedOn: z.optional(dateOfYear),
  income: z.optional(
    z.strictObject({
      limit: decimal,
      weights: z.strictObject({ firstAdult: decimal, overFourteen: decimal, child: decimal }),
      months: z.strictObject({ from: month, to: month }),
    }),
  ),
});

const aidEnd = z.strictObject({ validFrom: day, ended: z.literal(true), source });

export const aidSchema: z.ZodMiniType<Aid> = z
  .strictObject({ format, periods: some(z.discriminatedUnion('ended', [aidTerms, aidEnd])) })
  .check(consistent(aidFaults));

const networkTable = z.strictObject({ ...rateTable, component: z.enum(NETWORK_COMPONENTS) });

const networkTariff = z.strictObject({
  name: text,
  validFrom: day,
  source,
  rules: z.optional(z.strictObject({ overBandSurcharge: rule({}), localNetworks: rule({}) })),
  schedules: some(z.strictObject({ customer: z.enum(CUSTOMER_KINDS), bands, tables: some(networkTable) })),
});

export const networkSchema: z.ZodMiniType<NetworkTariffs> = z
  .strictObject({ format, tariffs: some(networkTariff) })
  .check(consistent(networkFaults));

export const catalogueSchema: z.ZodMiniType<Catalogue> = z
  .strictObject({
    format: z.literal([1, 2], 'this release reads formats 1 and 2 only'),
    publishedAt: z.iso.datetime(),
    lists: some(priceListSchema),
    taxes: taxesSchema,
    profiles: profilesSchema,
    daysOfRest: daysOfRestSchema,
    aid: z.optional(aidSchema),
    network: z.optional(networkSchema),
  })
  .check(consistent(catalogueFaults));
