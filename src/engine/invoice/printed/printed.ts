/** An invoice as it is printed, and what checking it can find. Amounts are net unless named otherwise. */
import type { Period } from '../../basics/calendar.ts';
import { LIST_COMPONENTS } from '../../basics/catalogue.ts';
import type { Decimal } from '../../basics/money.ts';

/** An `addon` is a service sold with the gas, such as insurance, and no part of its price. */
export const LINE_COMPONENTS = [...LIST_COMPONENTS, 'excise', 'other', 'addon'] as const;
export type LineComponent = (typeof LINE_COMPONENTS)[number];

/** What a line's rate is for. The quantity of both `kwh` and `mwh` is in kWh. */
export const LINE_UNITS = ['month', 'kwh', 'mwh', 'day', 'once'] as const;
export type LineUnit = (typeof LINE_UNITS)[number];

export interface PrintedLine extends Period {
  component: LineComponent;
  per: LineUnit;
  rate: Decimal;
  /** Without it, months and days follow from the dates, and kWh from the profile. */
  quantity?: Decimal;
  amount?: Decimal;
  /** Its own rate of VAT, as a fraction, where that is not the legal one for gas. */
  ownVat?: Decimal;
}

/** One conversion of m³ to kWh. */
export interface PrintedMeter {
  start?: Decimal;
  end?: Decimal;
  /** Where no readings are printed. */
  m3?: Decimal;
  correction?: Decimal;
  calorific?: Decimal;
  kwh?: Decimal;
}

export interface PrintedInvoice {
  period: Period;
  lines: PrintedLine[];
  meters: PrintedMeter[];
  /** The readings are of several meters, so they need not follow on. */
  meterReplaced?: boolean;
  kwh?: Decimal;
  net?: Decimal;
  vat?: Decimal;
  gross?: Decimal;
  advances?: Decimal;
  /** What the payments come to that the invoice lists, or prints as a count and an amount. */
  payments?: Decimal;
  /** What stands between the total and the balance besides the advances: interest, rounding, an older debt. */
  further?: Decimal;
  /** The underpayment or overpayment, without a sign. */
  balance?: Decimal;
  /** Which of the two it is, where the invoice says so. */
  side?: 'pay' | 'refund';
  /** What the totals hold besides these lines: electricity, or other supply points. */
  rest?: { net: Decimal; vat?: Decimal };
  /** No Slovak rule applies to it. */
  foreign?: boolean;
  fromSpp?: boolean;
  /** The decree's correction number for the customer's town. */
  townCorrection?: Decimal;
}

export interface CountedLine extends PrintedLine {
  quantity: Decimal;
}

export interface PricedLine extends CountedLine {
  /** Quantity × rate, or the printed amount where only rounding parts the two. */
  due: Decimal;
  vatRate: Decimal;
}

export type FindingKind = 'arithmetic' | 'conversion' | 'vat' | 'distribution-rate' | 'trader-cap' | 'tariff';

export type Fault = {
  kind: FindingKind;
  /** With VAT. Positive where the customer pays more. */
  amount: Decimal;
  /** The invoice's own figures prove it. Anything else may have a reason that we do not know. */
  proven: boolean;
} & (
  | { code: 'line' | 'months' | 'twice' | 'overlap'; line: PricedLine }
  | { code: 'sum' | 'town' | 'payments' | 'readings'; printed: Decimal; expected: Decimal }
  | { code: 'total' | 'vat'; printed: Decimal; expected: Decimal; base: Decimal }
  | { code: 'balance'; printed: Decimal; expected: Decimal; gross: Decimal; advances: Decimal }
  | { code: 'conversion'; printed: Decimal; expected: Decimal; meters: PrintedMeter[] }
  | { code: 'billed-kwh'; component?: LineComponent; printed: Decimal; expected: Decimal }
  | { code: 'distribution' | 'cap'; line: PricedLine; expected: Decimal }
  | { code: 'tariff'; tariff: string; fitting: string; yearlyKwh: Decimal; tooLow: boolean }
);

export type Passed =
  | 'lines'
  | 'totals'
  | 'balance'
  | 'payments'
  | 'readings'
  | 'vat'
  | 'conversion'
  | 'town'
  | 'distribution'
  | 'cap'
  | 'tariff';

export type Unchecked =
  | 'no-amounts'
  | 'no-total'
  | 'no-vat'
  | 'vat-changed'
  | 'vat-shared'
  | 'no-balance'
  | 'days'
  | 'further'
  | 'rest'
  | 'foreign'
  | 'no-meter'
  | 'no-town'
  | 'no-tariff'
  | 'no-distribution'
  | 'distribution-year'
  | 'distribution-days'
  | 'other-supplier'
  | 'no-cap'
  | 'short-period'
  | 'contract';

/** What one check has to say. */
export interface Outcome {
  faults?: Fault[];
  passed?: Passed[];
  unchecked?: Unchecked[];
}

export const isEnergy = ({ per }: { per: LineUnit }): boolean => per === 'kwh' || per === 'mwh';

/** A part of the price of gas that has a name of its own. */
export const isNamedPart = (component: LineComponent | undefined): boolean =>
  component !== undefined && component !== 'other' && component !== 'addon';

/** € for one unit of the line's quantity. */
export function unitRate({ per, rate }: Pick<PrintedLine, 'per' | 'rate'>): Decimal {
  return per === 'mwh' ? rate.div(1000) : rate;
}

export function outcomeOf(check: Passed, faults: Fault[]): Outcome {
  return faults.length > 0 ? { faults } : { passed: [check] };
}
