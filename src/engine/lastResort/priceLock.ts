/** How long last-resort supply lasts, and which of its rates stand still meanwhile. */
import {
  addDays,
  addMonths,
  type Day,
  lastDayOf,
  monthOf,
  newYearsOf,
  type Period,
  splitAt,
  yearOf,
} from '../basics/calendar.ts';
import type { Taxes } from '../basics/catalogue.ts';
import type { Component } from '../billing/bill.ts';
import type { Scenario } from '../consumption/scenario.ts';
import { hasAidOn } from '../prices/aid.ts';
import type { Billed } from '../prices/listPrice.ts';
import type { Offer } from '../prices/offer.ts';
import { datedRates, type Gap, offerChangeDays, type PricedPeriod } from '../prices/quote.ts';
import { taxChangeDays } from '../prices/taxes.ts';

export const LAST_RESORT_MONTHS = 6;

export const isLocked = ({ component }: { component: Component }): boolean =>
  component !== 'distribution' && component !== 'transport' && component !== 'excise';

/** DPI terms 1.5: the day before the same date six months on, or that month's last day where it has no such date. */
export function lastPossibleDay(firstDay: Day): Day {
  const month = addMonths(monthOf(firstDay), LAST_RESORT_MONTHS);
  const sameDate = month + firstDay.slice(7);
  return sameDate > lastDayOf(month) ? lastDayOf(month) : addDays(sameDate, -1);
}

/**
 * DPI terms 6.5 hold the first day's price, but for January, a change by ÚRSO or the government, and new distribution or
 * transport decisions. The lists do not say which caused a change. Our reading: trader and storage rates stay as on the
 * first day and reset on 1 January, while distribution, transport and taxes are those of each day.
 */
export function lockedRates(
  taxes: Taxes,
  offer: Offer,
  scenario: Scenario,
  billed: Period & Billed,
  firstDay: Day = billed.from,
): { periods: PricedPeriod[]; gaps: Gap[] } {
  const changes = [...offerChangeDays(offer, scenario), ...taxChangeDays(taxes), ...newYearsOf(billed)];
  const periods: PricedPeriod[] = [];
  const gaps: Gap[] = [];
  for (const piece of splitAt(billed, changes)) {
    // The lock holds the list, and not the aid.
    const buyer = { ...scenario, protected: hasAidOn(scenario, piece.from), aid: undefined };
    const heldAt = (prices: Day) => datedRates(taxes, offer, { ...buyer, prices }, { ...billed, ...piece });
    const locked = heldAt(yearOf(piece.from) > yearOf(firstDay) ? `${yearOf(piece.from)}-01-01` : firstDay);
    const current = heldAt(piece.from);
    const [held, running] = [locked.periods[0], current.periods[0]];
    if (held && running) {
      const charges = [...held.charges.filter(isLocked), ...running.charges.filter((charge) => !isLocked(charge))];
      periods.push({ ...held, charges, vatRate: running.vatRate });
    } else gaps.push((locked.gaps[0] ?? current.gaps[0])!);
  }
  return { periods, gaps };
}
