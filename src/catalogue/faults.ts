/** Rules that span several fields, which a JSON Schema cannot state. */
import { ANY_TARIFF, type Band, type Catalogue, type PriceList } from '../engine/basics/catalogue.ts';
import type { Aid, NetworkTariffs, RateTable, Schedule, Taxes } from '../engine/basics/catalogue.ts';
import { Decimal } from '../engine/basics/money.ts';
import { groupOf } from '../engine/consumption/bands.ts';
import { audiencesOf } from '../engine/prices/audience.ts';
import { hasRange } from '../engine/prices/range.ts';

export interface Fault {
  path: (string | number)[];
  message: string;
}

function under(path: Fault['path'], faults: Fault[]): Fault[] {
  return faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
}

function repeats<T>(items: readonly T[], field: keyof T & string): Fault[] {
  const names = items.map((item) => String(item[field]));
  return names.flatMap((name, index) =>
    names.indexOf(name) < index ? { path: [index, field], message: `${name} is given twice` } : [],
  );
}

function bandFaults(bands: readonly Band[]): Fault[] {
  return bands.flatMap(({ tariff, upToKwh }, index): Fault | [] => {
    const previous = bands[index - 1];
    if (!previous) return [];
    if (previous.upToKwh === null || (upToKwh !== null && new Decimal(upToKwh).lte(previous.upToKwh))) {
      return { path: [index, 'upToKwh'], message: `the limit of ${tariff} must be above that of ${previous.tariff}` };
    }
    if ([tariff, previous.tariff].includes(ANY_TARIFF) || groupOf(tariff) <= groupOf(previous.tariff)) {
      return { path: [index, 'tariff'], message: `${tariff} cannot follow ${previous.tariff}` };
    }
    return [];
  });
}

function tableFaults({ rates }: RateTable, bands: readonly Band[]): Fault[] {
  const tariffs = bands.map((band) => band.tariff);
  const hasFees = Object.values(rates).some(({ fee }) => fee !== undefined);
  return [...new Set([...tariffs, ...Object.keys(rates)])].flatMap((tariff): Fault | [] => {
    const path = ['rates', tariff];
    if (!tariffs.includes(tariff)) return { path, message: `${tariff} has no band` };
    if (!rates[tariff]) return { path, message: `the rates of ${tariff} are missing` };
    if (hasFees && rates[tariff].fee === undefined) return { path, message: `the fee of ${tariff} is missing` };
    const { energy, energyLow = energy, energyHigh = energy } = rates[tariff];
    if (new Decimal(energy).lt(energyLow) || new Decimal(energy).gt(energyHigh)) {
      return { path, message: `the energy rate of ${tariff} lies outside its range` };
    }
    return [];
  });
}

function rateFaults({ bands, tables, cap }: Schedule): Fault[] {
  return [
    ...under(['bands'], bandFaults(bands)),
    ...under(['tables'], repeats(tables, 'component')),
    ...tables.flatMap((table, index) => under(['tables', index], tableFaults(table, bands))),
    ...(cap ? under(['cap'], tableFaults(cap, bands)) : []),
  ];
}

function scheduleFaults(schedule: Schedule): Fault[] {
  const { tables, cap, excludesProtected, onlyProtected, plusNetwork } = schedule;
  const faults = rateFaults(schedule);
  const components = tables.map((table) => table.component);
  if (components.includes('bundled') && (components.length > 1 || plusNetwork)) {
    faults.push({ path: ['tables'], message: 'a bundled price already holds every component' });
  }
  const hasNetwork = plusNetwork || components.includes('distribution');
  if (!components.includes('bundled') && !(components.includes('trader') && hasNetwork)) {
    faults.push({ path: ['tables'], message: 'a full price needs a bundled table, or trader and distribution tables' });
  }
  if (cap && !components.includes(cap.component)) {
    faults.push({ path: ['cap', 'component'], message: `there is no ${cap.component} table to cap` });
  }
  if (excludesProtected && onlyProtected) {
    faults.push({ path: ['onlyProtected'], message: 'with excludesProtected, nobody could have this price' });
  }
  return faults;
}

/** The first format that has every field which the list uses. */
export function formatNeeded(list: PriceList): PriceList['format'] {
  const term = list.rules?.minimumTerm;
  if ((term && !term.clause) || list.schedules.some(({ plusNetwork }) => plusNetwork !== undefined)) return 3;
  const extended = ({ onlyProtected, tables }: Schedule): boolean =>
    onlyProtected !== undefined || tables.some(({ estimated }) => estimated);
  return list.regulated !== undefined || hasRange(list) || list.schedules.some(extended) ? 2 : 1;
}

export function listFaults(list: PriceList): Fault[] {
  const { schedules, rules } = list;
  const faults = [
    ...repeats(schedules, 'customer'),
    ...schedules.flatMap((schedule, index) => under([index], scheduleFaults(schedule))),
  ];
  const format = formatNeeded(list);
  const target = rules?.reprice?.tariff;
  const lacksTarget = target && schedules.some(({ bands }) => !bands.some((band) => band.tariff === target));
  return [
    ...(list.format < format ? [{ path: ['format'], message: `these fields need format ${format}` }] : []),
    ...under(['schedules'], faults),
    ...(lacksTarget ? [{ path: ['rules', 'reprice', 'tariff'], message: `${target} has no band` }] : []),
  ];
}

export function taxFaults({ vat, excise }: Taxes): Fault[] {
  const percentages = vat.flatMap(({ rate }, index) =>
    new Decimal(rate).gte(1) ? { path: [index, 'rate'], message: 'expected a fraction such as "0.23"' } : [],
  );
  return [
    ...under(['vat'], [...repeats(vat, 'validFrom'), ...percentages]),
    ...under(['excise'], repeats(excise, 'validFrom')),
  ];
}

export function aidFaults({ periods }: Aid): Fault[] {
  const backwards = periods.flatMap((period, index): Fault | [] => {
    if (period.ended) return [];
    if (period.until < period.validFrom) return { path: [index, 'until'], message: 'it ends before it starts' };
    const months = period.income?.months;
    return months && months.to < months.from
      ? { path: [index, 'income', 'months'], message: 'they end before they start' }
      : [];
  });
  return under(['periods'], [...repeats(periods, 'validFrom'), ...backwards]);
}

export function networkFaults({ tariffs }: NetworkTariffs): Fault[] {
  const inSchedules = tariffs.flatMap(({ schedules }, index) =>
    under(
      [index, 'schedules'],
      [...repeats(schedules, 'customer'), ...schedules.flatMap((schedule, at) => under([at], rateFaults(schedule)))],
    ),
  );
  return under(['tariffs'], [...repeats(tariffs, 'validFrom'), ...inSchedules]);
}

/** An offer has one price a day for each kind of customer. */
export function catalogueFaults({ lists }: Catalogue): Fault[] {
  const priced = lists.flatMap((list, index) =>
    audiencesOf(list).map((audience) => ({ index, version: `${list.offer} from ${list.validFrom}`, audience })),
  );
  const repeated = priced.filter(({ index, version, audience }) =>
    priced.some((other) => other.index < index && other.version === version && other.audience === audience),
  );
  const faults = new Map(repeated.map(({ index, version }) => [index, `${version} is given twice`]));
  return [...faults].map(([index, message]) => ({ path: ['lists', index, 'validFrom'], message }));
}
