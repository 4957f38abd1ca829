/** Between a typed offer's net amounts and what stands in its fields. */
import { Decimal } from '../../engine/basics/money.ts';
import type { Format } from '../../i18n/format.ts';
import { type PriceBasis, type RateUnit, readPrice, typedPrice } from '../../input/price.ts';
import type { Problem } from '../../input/reading.ts';
import { OFFER_FIELDS, OFFER_PARAMETERS, type OfferField, type OwnOffer, readOffer } from '../link/ownParameters.ts';

export type OfferTexts = Record<OfferField, string>;

export interface OfferReading {
  values: Partial<OwnOffer>;
  problems: Partial<Record<OfferField, Problem>>;
}

function basisOf(name: OfferField, { ownUnit, ownVat }: Partial<OfferTexts>): PriceBasis {
  return { unit: name === 'ownRate' ? ((ownUnit || 'kwh') as RateUnit) : undefined, vatPercent: ownVat || undefined };
}

export function offerTextsOf(offer: Partial<OwnOffer>, format: Format): OfferTexts {
  const entries = OFFER_FIELDS.map((name) => {
    const value = offer[name] ?? '';
    const isPrice = value && OFFER_PARAMETERS[name].rule;
    return [name, isPrice ? format.typed(typedPrice(new Decimal(value), basisOf(name, offer))) : value];
  });
  return Object.fromEntries(entries) as OfferTexts;
}

export function readOfferTexts(texts: OfferTexts): OfferReading {
  const values: Record<string, string> = {};
  const problems: OfferReading['problems'] = {};
  for (const name of OFFER_FIELDS) {
    const text = texts[name].trim();
    if (text === '') continue;
    const { rule } = OFFER_PARAMETERS[name];
    const price = rule && readPrice(text, rule, basisOf(name, texts));
    if (price?.problem) problems[name] = price.problem;
    else values[name] = price ? price.value.toFixed() : text;
  }
  return { values, problems };
}

/** Nothing while a rate is missing or any of the offer's fields is refused. */
export function completeOffer({ values, problems }: OfferReading): OwnOffer | undefined {
  return OFFER_FIELDS.some((name) => problems[name]) ? undefined : readOffer(values);
}
