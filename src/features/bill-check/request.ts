/** From the link to the invoice that is asked for. */
import {
  addMonths,
  type Day,
  firstDayOf,
  inForceOn,
  lastDayOf,
  monthOf,
  type Period,
  yearOf,
} from '../../engine/basics/calendar.ts';
import { Decimal, ZERO } from '../../engine/basics/money.ts';
import type { Metering } from '../../engine/invoice/metering.ts';
import { isLastResort } from '../../engine/lastResort/lastResort.ts';
import { LAST_RESORT_MONTHS, lastPossibleDay } from '../../engine/lastResort/priceLock.ts';
import type { Offer } from '../../engine/prices/offer.ts';
import { basisOn } from '../../engine/prices/priceOn.ts';
import { conversionOf, type FieldTexts } from '../../state/form/fieldTexts.ts';
import type { Link, ParameterName } from '../../state/link/parameters.ts';
import type { Refusal } from './messages/refusals.ts';

/** The value of `list` for the rates on the invoice itself. */
export const OWN_RATES = 'invoice';

const THREE_FIGURES: ParameterName[] = ['from', 'to', 'usedKwh', 'billed'];
const LIST_CHECK: ParameterName[] = [
  ...(['metering', 'readingStart', 'readingEnd', 'advances', 'changeOn', 'removedFrom', 'lockedOn'] as const),
  ...(['issuedOn', 'dueOn', 'ownFixed', 'ownRate', 'current'] as const),
];

/** With no `list`, a link asks for the check by a price list if it has more or less than the three figures. */
export function usesOwnRates(texts: Partial<FieldTexts>): boolean {
  if (texts.list || texts.lines) return !texts.list || texts.list === OWN_RATES;
  const given = THREE_FIGURES.filter((name) => texts[name]).length;
  const justThree = given === THREE_FIGURES.length && !texts.tariff;
  return (given === 0 || justThree) && !LIST_CHECK.some((name) => texts[name]);
}

/** Six months fill in for a missing end: by default the last six whole ones. */
export function periodOf({ from, to }: Link, today: Day): Period {
  const last = to ?? (from ? lastPossibleDay(from) : lastDayOf(addMonths(monthOf(today), -1)));
  return { from: from ?? firstDayOf(addMonths(monthOf(last), 1 - LAST_RESORT_MONTHS)), to: last };
}

/** The newest bundled list that could have applied to the whole period. An archive stands for its own year only. */
export function defaultOffer(offers: readonly Offer[], link: Link, { from, to }: Period): Offer | undefined {
  const buyer = { customer: link.customer ?? 'household', protected: link.protected === '1' };
  const fitting = offers.flatMap((offer) => {
    const { list, notTheirs: reason } = basisOn(offer, buyer, from);
    if (list.validFrom > from || offer.own || (isLastResort(offer) && to > lastPossibleDay(from))) return [];
    if (list.archive && yearOf(from) > yearOf(list.validFrom)) return [];
    const another = reason === 'other-customer' || (list.kind === 'estimate' && reason);
    return another ? [] : [{ offer, validFrom: list.validFrom }];
  });
  return inForceOn(fitting, from)?.offer;
}

export function readsMeter({ metering, usedKwh, readingStart, readingEnd }: Link): boolean {
  return metering ? metering === 'meter' : !usedKwh && Boolean(readingStart ?? readingEnd);
}

/** Readings are converted with a usual value in place of one of the invoice's. */
export function assumesConversion(link: Link): boolean {
  return readsMeter(link) && !((link.correction ?? link.town) && link.calorific);
}

/** Nothing where no consumption is given. The reading at a price change comes without its day. */
export function meteringOf(link: Link): (Metering & { atChange?: Decimal }) | Refusal | undefined {
  const meter = readsMeter(link);
  const change = meter ? link.changeReading : link.changeKwh;
  const atChange = change === undefined ? undefined : new Decimal(change);
  if (!meter) {
    if (link.usedKwh) return { start: ZERO, end: new Decimal(link.usedKwh), atChange };
    return atChange && { code: 'need-total' };
  }
  const { readingStart: start, readingEnd: end } = link;
  if (!start || !end) return { code: 'need-readings' };
  return { start: new Decimal(start), end: new Decimal(end), conversion: conversionOf(link), atChange };
}
