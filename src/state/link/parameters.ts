/** The link's parameters. Their names and values are public: add to them, never change them. */
import { isDay, isMonth } from '../../engine/basics/calendar.ts';
import { CUSTOMER_KINDS, PROFILE_NAMES } from '../../engine/basics/catalogue.ts';
import { LANGUAGES } from '../../i18n/format.ts';
import { KWH_RULE, UNITS } from '../../input/consumption.ts';
import { ADVANCE_PARAMETERS } from './advanceParameters.ts';
import { BILL_PARAMETERS } from './billParameters.ts';
import { group, OWN_PARAMETERS } from './ownParameters.ts';
import { amount, choice, flag, matching, type Parameter } from './parameter.ts';

export const VIEWS = [
  'compare',
  'price-lists',
  'last-resort',
  'bill-check',
  'large-customer',
  'method',
  'my-data',
  'embed',
  'about',
] as const;
export type View = (typeof VIEWS)[number];

/** The offers that `show` names. */
export const idsOf = (show = ''): string[] => show.match(/[^,\s]+/g) ?? [];

export const PARAMETERS = {
  view: choice(VIEWS),
  customer: choice(CUSTOMER_KINDS),
  protected: flag,
  kwh: amount(KWH_RULE),
  unit: choice(UNITS),
  profile: choice(PROFILE_NAMES),
  start: matching(isMonth),
  prices: matching((text) => text === 'history' || isDay(text)),
  tariff: group,
  town: matching((text) => /^\d{6}$/.test(text)),
  correction: amount({ min: '0.5', max: '1.5' }),
  calorific: amount({ min: '5', max: '15', decimals: 3, unit: 'kWh/m³' }),
  exciseExempt: flag,
  dpiRate: amount({ min: '0.001', max: '1', unit: '€/kWh' }),
  ...OWN_PARAMETERS,
  ...BILL_PARAMETERS,
  ...ADVANCE_PARAMETERS,
  /** The link's figures give way to saved ones. */
  reminder: flag,
  open: choice(['consumption', 'own', 'town', 'advance', 'import']),
  offer: matching((text) => text.length <= 80),
  layout: choice(['compact']),
  show: matching((text) => idsOf(text).length > 0 && text.length <= 2000),
  vat: flag,
  lang: choice(LANGUAGES),
  theme: choice(['light', 'dark', 'auto']),
  accent: matching((text) => /^#?([\da-f]{3}){1,2}$/i.test(text)),
  embed: flag,
  events: flag,
};

export type ParameterName = keyof typeof PARAMETERS;

/** Valid parameters in their link spelling. What is missing takes its default. */
export type Link = {
  [Name in ParameterName]?: (typeof PARAMETERS)[Name] extends Parameter<infer Value> ? Value : never;
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];
