/** The parameters that carry the visitor's own offers and consumption. */
import * as z from 'zod/mini';
import { PROFILE_NAMES } from '../../engine/basics/catalogue.ts';
import { KWH_RULE } from '../../input/consumption.ts';
import { RATE_UNITS } from '../../input/price.ts';
import { amount, choice, day, flag, matching, type Parameter } from './parameter.ts';

export const MAX_NAME_LENGTH = 60;
export const MAX_OFFERS = 20;
export const MAX_OTHER_POINTS = 19;

const euros = amount({ max: '1000000', unit: '€' });
const kwh = amount(KWH_RULE);
export const group = choice(['1', '2', '3', '4', '5', '6', '7', '8']);

/** One typed offer. Its amounts are always net and per kWh; `ownUnit` and `ownVat` only say how they are shown. */
export const OFFER_PARAMETERS = {
  ownFixed: amount({ max: '1000000', unit: '€/mes.' }),
  ownRate: amount({ max: '1000', unit: '€/kWh' }),
  ownName: matching((text) => text.trim() !== '' && text.length <= MAX_NAME_LENGTH),
  ownBonus: euros,
  ownCharge: euros,
  ownTrader: flag,
  ownUnit: choice(RATE_UNITS),
  ownVat: matching((text) => /^\d\d?(\.\d)?$/.test(text)),
};

export type OfferField = keyof typeof OFFER_PARAMETERS;
export const OFFER_FIELDS = Object.keys(OFFER_PARAMETERS) as OfferField[];

/** A complete offer, as it is saved and as it travels in `offers`. */
export const offerSchema = z.object({
  ownFixed: OFFER_PARAMETERS.ownFixed.schema,
  ownRate: OFFER_PARAMETERS.ownRate.schema,
  ownName: z.optional(OFFER_PARAMETERS.ownName.schema),
  ownBonus: z.optional(euros.schema),
  ownCharge: z.optional(euros.schema),
  ownTrader: z.optional(flag.schema),
  ownUnit: z.optional(OFFER_PARAMETERS.ownUnit.schema),
  ownVat: z.optional(OFFER_PARAMETERS.ownVat.schema),
  enteredOn: z.optional(day.schema),
});
export type OwnOffer = z.infer<typeof offerSchema>;

export function parseOffers(text: string): OwnOffer[] | undefined {
  try {
    return z.array(offerSchema).check(z.maxLength(MAX_OFFERS)).safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

const fits = (text: string, { schema }: Parameter): boolean => schema.safeParse(text).success;

function isMonths(text: string): boolean {
  const months = text.split(',');
  return months.length === 12 && months.every((month) => fits(month, kwh));
}

/** `30000`, `30000:3` or `30000::even`: kWh, agreed group, profile. */
function isPoint(text: string): boolean {
  const [yearlyKwh = '', tariff, profile, ...rest] = text.split(':');
  const known = (!tariff || fits(tariff, group)) && (!profile || PROFILE_NAMES.some((name) => name === profile));
  return fits(yearlyKwh, kwh) && known && rest.length === 0;
}

export const OWN_PARAMETERS = {
  ...OFFER_PARAMETERS,
  offers: matching((text) => parseOffers(text) !== undefined),
  current: matching((text) => /^[a-z0-9-]{1,60}$/.test(text)),
  months: matching(isMonths),
  measuredDays: matching((text) => /^[1-9]\d{0,2}$/.test(text) && Number(text) <= 366),
  points: matching((text) => text.split(',').every((point, index) => index < MAX_OTHER_POINTS && isPoint(point))),
  tariffSince: day,
};
