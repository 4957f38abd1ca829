/** What the catalogue in use holds. The page takes every year and figure from here, so that it cannot contradict it. */
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { type Day, inForceOn, type Month, monthOf, yearOf } from '../../engine/basics/calendar.ts';
import type { AidPeriod, Catalogue, PriceList, Source, TaxRate } from '../../engine/basics/catalogue.ts';
import { listsInForce, offersOf } from '../../engine/prices/offer.ts';

export interface Held {
  /** Each tax's rate today, and those to come. */
  vat: TaxRate[];
  excise: TaxRate[];
  profiles: Source;
  /** Only the bundled profiles were checked against measurements. */
  profilesChecked: boolean;
  /** The estimates that are the latest version of their offer. */
  estimates: PriceList[];
  /** The period in force today, and those to come. */
  aid: AidPeriod[];
  lastResortMonth?: Month;
  networkYears: number[];
}

function fromToday<T extends { validFrom: Day }>(entries: readonly T[], today: Day): T[] {
  const current = inForceOn(entries, today);
  return entries
    .filter((entry) => entry === current || entry.validFrom > today)
    .sort((a, b) => a.validFrom.localeCompare(b.validFrom));
}

export function heldIn(catalogue: Catalogue, today: Day): Held {
  const { taxes, profiles, aid, network } = catalogue;
  const latest = offersOf(catalogue).flatMap((offer) => listsInForce(offer, offer.lists.at(-1)!.validFrom));
  const lastResortMonths = latest.filter(({ kind }) => kind === 'last-resort').map((it) => monthOf(it.validFrom));
  return {
    vat: fromToday(taxes.vat, today),
    excise: fromToday(taxes.excise, today),
    profiles: profiles.source,
    profilesChecked: profiles === bundledCatalogue.profiles,
    estimates: latest.filter(({ kind }) => kind === 'estimate'),
    aid: fromToday(aid?.periods ?? [], today),
    lastResortMonth: lastResortMonths.sort().at(-1),
    networkYears: [...new Set(network?.tariffs.map(({ validFrom }) => yearOf(validFrom)))].sort(),
  };
}
