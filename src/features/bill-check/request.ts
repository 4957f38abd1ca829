/** From the link to the invoice that is asked for. */
import { conversionOf } from '../../state/form/fieldTexts.ts';
import type { Link } from '../../state/link/parameters.ts';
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
import type { Metering } from '../../engine/invoice/metering.ts';
import { isLastResort } from '../../engine/lastResort/lastResort.ts';
import { Decimal, ZERO } from '../../engine/basics/money.ts';
import { type Offer, referenceReason } from '../../engine/prices/offer.ts';
import { LAST_RESORT_MONTHS, lastPossibleDay } from '../../engine/lastResort/priceLock.ts';
import type { Incomplete } from './messages/invoiceCodes.ts';

/** Six months fill in for a missing end: by default the last six whole ones. */
export function periodOf({ from, to }: Link, today: Day): Period {
  const last = to ?? (from ? lastPossibleDay(from) : lastDayOf(addMonths(monthOf(today), -1)));
  return { from: from ?? firstDayOf(addMonths(monthOf(last), 1 - LAST_RESORT_MONTHS)), to: last };
}

/** The newest bundled list that could have applied to the whole period. An archive stands for its own year only. */
export function defaultOffer(offers: readonly Offer[], link: Link, { from, to }: Period): Offer | undefined {
  const buyer = { customer: link.customer ?? 'household', protected: false };
  const fitting = offers.flatMap((offer) => {
    const list = inForceOn(offer.lists, from);
    if (!list || offer.own || (isLastResort(offer) && to > lastPossibleDay(from))) return [];
    if (list.archive && yearOf(from) > yearOf(list.validFrom)) return [];
    return referenceReason(list, buyer) === 'other-customer' ? [] : [{ offer, validFrom: list.validFrom }];
  });
  return inForceOn(fitting, from)?.offer;
}

export function readsMeter({ metering, usedKwh, readingStart, readingEnd }: Link): boolean {
  return metering ? metering === 'meter' : !usedKwh && Boolean(readingStart ?? readingEnd);
}

/** Nothing where no consumption is given. The reading at a price change comes without its day. */
export function meteringOf(link: Link): (Metering & { atChange?: Decimal }) | Incomplete | undefined {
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
