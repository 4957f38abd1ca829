/** The shape of the data in `tariffs/`. Money, rates and limits are decimal strings, net of taxes. */
import type { Day, Month } from './calendar.ts';

/** Wording that comes with the data: one string for every language, or one for each. */
export type Text = string | { sk: string; en: string };

export const CUSTOMER_KINDS = ['household', 'business'] as const;
export type CustomerKind = (typeof CUSTOMER_KINDS)[number];

export const NETWORK_COMPONENTS = ['distribution', 'transport', 'storage'] as const;
export const LIST_COMPONENTS = ['bundled', 'trader', ...NETWORK_COMPONENTS] as const;
export type ListComponent = (typeof LIST_COMPONENTS)[number];

export const PROFILE_NAMES = ['heating', 'cooking', 'even'] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

/** The name of the only band of a list that has one price for any consumption. */
export const ANY_TARIFF = '*';

/** The first day of prices that came with no date: they apply on any day. */
export const UNDATED = '1900-01-01';

export interface Source {
  title: Text;
  url?: string;
}

export interface Band {
  tariff: string;
  /** Inclusive, in kWh per 12 months. `null` is no limit. */
  upToKwh: string | null;
}

export interface Rates {
  /** €/month */
  fee?: string;
  /** €/kWh */
  energy: string;
  /** The ends of a rate that is known only as a range. An end that is left out is `energy` itself. */
  energyLow?: string;
  energyHigh?: string;
}

export interface RateTable {
  component: ListComponent;
  /** Where the table stands in the source. */
  reference?: Text;
  /** In an estimate: why these rates are ours, and not printed ones. */
  estimated?: Text;
  /** Never in a file: its energy rates were typed from a supplier's notice. */
  told?: boolean;
  rates: Record<string, Rates>;
}

/** A list's prices for one kind of customer. */
export interface Schedule {
  customer: CustomerKind;
  excludesProtected?: boolean;
  onlyProtected?: boolean;
  /** The network components that `tables` lack come on top, from the network tariffs of the list's year. */
  plusNetwork?: boolean;
  bands: Band[];
  tables: RateTable[];
  /** The most that a protected customer pays for one component, and the last day for which that is set. */
  cap?: RateTable & { until: Day };
}

interface Clause {
  clause: string;
}

export interface ListRules {
  /** More than this in one billing period prices the whole period at another tariff. */
  reprice?: Clause & { aboveKwh: string; tariff: string };
  minimumTerm?: Partial<Clause> & { months: number };
  overBandSurcharge?: Clause;
  oneOffFee?: Clause & { aboveM3: string };
  localNetworks?: Clause;
  tariffChange?: Clause;
  /** No monthly fee for days with the meter removed. */
  feeWaiver?: Clause;
}

export interface PriceList {
  /** 2 adds ranges, `estimated`, `onlyProtected` and `regulated`; 3 adds `plusNetwork`, and a term with no clause. */
  format: 1 | 2 | 3;
  /** Lists with the same offer id are one supplier's prices. Those for one kind of customer are versions of one another. */
  offer: string;
  kind: 'regular' | 'last-resort' | 'estimate';
  /** Known to be replaced by a list that we do not hold. */
  archive?: boolean;
  /** A regulated price, under which a household keeps its aid. */
  regulated?: boolean;
  name: Text;
  supplier?: string;
  validFrom: Day;
  source: Source;
  /** In formats 1 and 2: the list from which network tables were copied, where the supplier printed none. */
  networkFrom?: { name: Text; validFrom: Day };
  rules?: ListRules;
  schedules: Schedule[];
}

/** Distribution, transport and storage, as one document prints them. */
export type NetworkTariff = Pick<PriceList, 'name' | 'validFrom' | 'source' | 'rules' | 'schedules'>;

export interface NetworkTariffs {
  format: 1;
  tariffs: NetworkTariff[];
}

/** Aid is granted where gross monthly income ÷ the household's weight is below the limit. */
export interface IncomeRule {
  /** € a month */
  limit: string;
  weights: { firstAdult: string; overFourteen: string; child: string };
  /** Whose average income counts. */
  months: { from: Month; to: Month };
}

export interface AidTerms {
  validFrom: Day;
  ended?: false;
  /** The last day for which aid is set. */
  until: Day;
  source: Source;
  /** The date, as `11-27`, as at which the next year's right to aid is judged. */
  assessedOn?: string;
  income?: IncomeRule;
}

export type AidPeriod = AidTerms | { validFrom: Day; ended: true; source: Source };

/** The state's aid to households, and its cap for protected businesses. */
export interface Aid {
  format: 1;
  periods: AidPeriod[];
}

export interface TaxRate {
  validFrom: Day;
  rate: string;
  source: Source;
}

export interface Taxes {
  format: 1;
  /** A fraction: 0.23. */
  vat: TaxRate[];
  /** €/kWh */
  excise: TaxRate[];
}

export interface Profiles {
  format: 1;
  source: Source;
  /** January first. Only the proportions matter. */
  weights: Record<ProfileName, string[]>;
}

export interface DaysOfRest {
  format: 1;
  source: Source;
  verifiedYears: number[];
  daysFromEaster: number[];
  /** Dates as `12-24`. */
  yearly: { date: string; exceptIn?: number[] }[];
}

export interface Catalogue {
  /** 2 may hold lists of format 2. */
  format: 1 | 2;
  /** When this file was made, as an ISO instant. It orders two catalogues, and says nothing of the prices' age. */
  publishedAt: string;
  lists: PriceList[];
  taxes: Taxes;
  profiles: Profiles;
  daysOfRest: DaysOfRest;
  /** Without it, nothing is said of when aid ends. */
  aid?: Aid;
  /** Without it, a trader's price cannot be completed. */
  network?: NetworkTariffs;
}
