/** An owner's data on top of a release's. Where both have an entry for one thing and day, the owner's holds. */
import type { Day } from '../../engine/basics/calendar.ts';
import {
  type Catalogue,
  CUSTOMER_KINDS,
  type DaysOfRest,
  type NetworkTariff,
  type PriceList,
} from '../../engine/basics/catalogue.ts';
import { networkPrintedIn } from '../../engine/prices/network.ts';
import { type DatedData, type Publication, publishesNothing } from './publication.ts';
import { leftUnder, notWithdrawn } from './versions.ts';

interface Dated {
  validFrom: Day;
}

/** Oldest first. */
export function laidByDay<T extends Dated>(under: readonly T[] = [], over: readonly T[] = []): T[] {
  const entries = new Map([...under, ...over].map((entry) => [entry.validFrom, entry]));
  return [...entries.values()].sort((a, b) => a.validFrom.localeCompare(b.validFrom));
}

/** Each calendar holds for the years that it has verified, and the upper one for all other years. */
export function laidByYear(under: DaysOfRest, over: DaysOfRest): DaysOfRest {
  const keptYears = under.verifiedYears.filter((year) => !over.verifiedYears.includes(year));
  const verifiedYears = [...keptYears, ...over.verifiedYears].sort();
  const rests = ({ yearly }: DaysOfRest, date: string, year: number): boolean =>
    yearly.some((day) => day.date === date && !day.exceptIn?.includes(year));
  const dates = new Set([...under.yearly, ...over.yearly].map(({ date }) => date));
  const yearly = [...dates].sort().map((date) => {
    const stated = over.yearly.find((day) => day.date === date)?.exceptIn ?? [];
    const years = [...new Set([...verifiedYears, ...stated])].sort();
    const exceptIn = years.filter((year) => !rests(keptYears.includes(year) ? under : over, date, year));
    return exceptIn.length > 0 ? { date, exceptIn } : { date };
  });
  return { ...over, verifiedYears, yearly };
}

function listsInUse(released: readonly PriceList[], publication: Publication): PriceList[] {
  const { only, lists: own = [] } = publication;
  const kept = only ? [] : released.flatMap((list) => leftUnder(list, own) ?? []);
  return [...kept, ...own].flatMap((list) => notWithdrawn(list, publication) ?? []);
}

/** The network tariffs that a list prints in full. */
export function networkOf(list: PriceList): NetworkTariff | undefined {
  return networkPrintedIn({ ...list, schedules: list.schedules.filter(({ plusNetwork }) => !plusNetwork) });
}

/** Households' and businesses' tariffs of one day may come in two documents, and are still one entry. */
export function withSchedulesOfDay(tariff: NetworkTariff, others: readonly NetworkTariff[] = []): NetworkTariff {
  const all = [tariff, ...others]
    .filter(({ validFrom }) => validFrom === tariff.validFrom)
    .flatMap((it) => it.schedules);
  return {
    ...tariff,
    schedules: CUSTOMER_KINDS.flatMap((kind) => all.find(({ customer }) => customer === kind) ?? []),
  };
}

/** Network tariffs are published as such, or printed in a last-resort list. */
function ownNetwork(publication: Publication): NetworkTariff[] {
  const { lists = [], network } = publication;
  const lastResort = lists.filter((list) => list.kind === 'last-resort' && notWithdrawn(list, publication));
  const printed = lastResort.flatMap((list) => networkOf(list) ?? []);
  return [...printed.map((tariff) => withSchedulesOfDay(tariff, printed)), ...(network?.tariffs ?? [])];
}

/** What is laid by day, by the name under which it is withdrawn. */
export function datedDataOf({ taxes, aid, network }: Catalogue | Publication): Record<DatedData, readonly Dated[]> {
  return {
    vat: taxes?.vat ?? [],
    excise: taxes?.excise ?? [],
    aid: aid?.periods ?? [],
    network: network?.tariffs ?? [],
  };
}

export function layOver(release: Catalogue, publication: Publication | undefined): Catalogue {
  if (!publication || publishesNothing(publication)) return release;
  const { publishedAt, taxes, aid, profiles, daysOfRest } = publication;
  const withdrawn = publication.withdrawn?.entries ?? [];

  function inUse<T extends Dated>(data: DatedData, released?: readonly T[], own?: readonly T[]): T[] {
    return laidByDay(released, own).filter(
      ({ validFrom }) => !withdrawn.some((it) => 'data' in it && it.data === data && it.validFrom === validFrom),
    );
  }

  return {
    ...release,
    publishedAt: publishedAt > release.publishedAt ? publishedAt : release.publishedAt,
    lists: listsInUse(release.lists, publication),
    taxes: {
      ...release.taxes,
      vat: inUse('vat', release.taxes.vat, taxes?.vat),
      excise: inUse('excise', release.taxes.excise, taxes?.excise),
    },
    aid: { format: 1, periods: inUse('aid', release.aid?.periods, aid?.periods) },
    network: { format: 1, tariffs: inUse('network', release.network?.tariffs, ownNetwork(publication)) },
    profiles: profiles ?? release.profiles,
    daysOfRest: daysOfRest ? laidByYear(release.daysOfRest, daysOfRest) : release.daysOfRest,
  };
}
