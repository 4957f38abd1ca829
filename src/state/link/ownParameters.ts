/** The parameters that carry the visitor's own offers and consumption. */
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
  ownRegulated: flag,
  ownYear: matching((text) => /^20\d\d$/.test(text)),
  ownUnit: choice(RATE_UNITS),
  ownVat: matching((text) => /^\d\d?(\.\d)?$/.test(text)),
};

export type OfferField = keyof typeof OFFER_PARAMETERS;
export const OFFER_FIELDS = Object.keys(OFFER_PARAMETERS) as OfferField[];

const OFFER_PARTS = { ...OFFER_PARAMETERS, enteredOn: day };

type OfferParts = {
  [Name in keyof typeof OFFER_PARTS]: (typeof OFFER_PARTS)[Name] extends Parameter<infer Value> ? Value : never;
};

/** A complete offer, as it is saved and as it travels in `offers`. */
export type OwnOffer = Partial<OfferParts> & Pick<OfferParts, 'ownFixed' | 'ownRate'>;

/** Nothing unless both rates are there and every part is valid. What is no part of an offer is left out. */
export function readOffer(data: unknown): OwnOffer | undefined {
  const offer: Record<string, string> = {};
  for (const [name, { accepts }] of Object.entries<Parameter>(OFFER_PARTS)) {
    const value = (data as Record<string, unknown> | null | undefined)?.[name];
    if (typeof value === 'string' && accepts(value)) offer[name] = value;
    else if (value !== undefined) return undefined;
  }
  return offer.ownFixed && offer.ownRate ? (offer as OwnOffer) : undefined;
}

export function parseOffers(text: string): OwnOffer[] | undefined {
  try {
    const list: unknown = JSON.parse(text);
    const offers = Array.isArray(list) && list.length <= MAX_OFFERS ? list.map(readOffer) : undefined;
    return offers?.every((offer) => offer !== undefined) ? offers : undefined;
  } catch {
    return undefined;
  }
}

function isMonths(text: string): boolean {
  const months = text.split(',');
  return months.length === 12 && months.every((month) => kwh.accepts(month));
}

/** `30000`, `30000:3` or `30000::even`: kWh, agreed group, profile. */
function isPoint(text: string): boolean {
  const [yearlyKwh = '', tariff, profile, ...rest] = text.split(':');
  const known = (!tariff || group.accepts(tariff)) && (!profile || PROFILE_NAMES.some((name) => name === profile));
  return kwh.accepts(yearlyKwh) && known && rest.length === 0;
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
