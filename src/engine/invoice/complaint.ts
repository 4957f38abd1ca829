/** Whether a difference from a price list is ground for a complaint, or only for a question. */
import { type Month, monthOf, yearOf } from '../basics/calendar.ts';
import { isLastResort } from '../lastResort/lastResort.ts';
import { knowsStartingRate } from '../prices/toldRate.ts';
import type { Cause, Finding } from './causes.ts';
import type { Invoice } from './invoice.ts';

/** Something that we assumed or lack, and that could explain a difference. */
export type Unknown = 'conversion' | 'one-price' | 'lock-unsettled' | 'later-list' | 'status-unproved' | 'surcharge';

/** These come from what the visitor entered or left out. */
const OUR_SLIPS: Cause['code'][] = ['balance-entered', 'other-split', 'm3-as-kwh', 'vat-missing'];

/** An archive was replaced on a day unknown to us, so it judges no invoice that ends after the year that follows it. */
export function isPastArchive({ rates }: Invoice): boolean {
  return rates.some(({ list, to }) => list.archive && yearOf(to) > yearOf(list.validFrom) + 1);
}

/** The month in which last resort began, where we have its rate neither from a list nor from SPP's notice. */
export function unknownStartOf({ input: { offer, period, lockedOn = period.from } }: Invoice): Month | undefined {
  return isLastResort(offer) && !knowsStartingRate(offer, monthOf(lockedOn)) ? monthOf(lockedOn) : undefined;
}

export function unknownsOf(invoice: Invoice, { causes, difference }: Finding, assumedConversion: boolean): Unknown[] {
  const { input, scenario, notices } = invoice;
  const { offer, period } = input;
  const noticed = (...codes: string[]): boolean => difference.gt(0) && notices.some(({ code }) => codes.includes(code));
  const lastResort = isLastResort(offer);
  const holds: Record<Unknown, boolean> = {
    conversion: assumedConversion,
    'one-price': offer.own === 'typed' && yearOf(period.to) > yearOf(period.from),
    // DPI terms 6.5 let some changes pass through the lock, and a new list does not say which kind it is.
    'lock-unsettled': lastResort && causes.some(({ code }) => code === 'lock-ignored' || code === 'other-version'),
    'later-list': unknownStartOf(invoice) !== undefined,
    'status-unproved': scenario.customer === 'business' && noticed('cap-applied'),
    surcharge: noticed('over-band-surcharge', 'one-off-fee'),
  };
  return (Object.keys(holds) as Unknown[]).filter((code) => holds[code]);
}

/**
 * A service fee or a local network could explain any excess, so it takes a slip of the supplier's that fits the amount,
 * and no slip of ours that fits it too.
 */
export function isSuppliersSlip({ scenario }: Invoice, { causes, difference }: Finding): boolean {
  const ours = ({ code }: Cause): boolean => OUR_SLIPS.includes(code) || (code === 'other-tariff' && !scenario.tariff);
  return difference.gt(0) && causes.length > 0 && !causes.some(ours);
}
