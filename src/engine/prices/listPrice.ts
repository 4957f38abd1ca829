/** What one list charges one customer: the tariff, its rates, and the list's warnings. */
import type { Day } from '../basics/calendar.ts';
import { ANY_TARIFF, type Band, type PriceList, type RateTable, type Schedule, UNDATED } from '../basics/catalogue.ts';
import { type Decimal, figureOf } from '../basics/money.ts';
import { isNoPrice, type NoPrice, type Notice } from '../basics/notices.ts';
import type { Charge, Citation } from '../billing/bill.ts';
import { groupOf, matchingBand, scheduleFor } from '../consumption/bands.ts';
import { kwhToM3 } from '../consumption/m3ToKwh.ts';
import type { Scenario } from '../consumption/scenario.ts';

export type Buyer = Pick<Scenario, 'customer' | 'protected' | 'yearlyKwh' | 'tariff'>;

/** The billing period as a whole. */
export interface Billed {
  kwh: Decimal;
  to: Day;
}

/** A supplier's list, or the network's tariffs. */
type Rated = Pick<PriceList, 'validFrom' | 'source' | 'rules' | 'schedules'>;

export interface ListPrice<List = PriceList> {
  list: List;
  /** `null` where the list has one price for any consumption. */
  tariff: string | null;
  charges: Charge[];
  notices: Notice[];
}

function bandFor({ bands }: Schedule, { tariff: group, yearlyKwh }: Buyer): Band | NoPrice {
  if (group === undefined || bands[0]!.tariff === ANY_TARIFF) {
    return matchingBand(bands, yearlyKwh) ?? { code: 'no-band', upToKwh: bands.at(-1)!.upToKwh! };
  }
  return bands.find((band) => groupOf(band.tariff) === group) ?? { code: 'no-such-tariff', group };
}

/** A protected customer pays the lower of the list's and the cap's rate, fee and energy each by itself. */
function chargesOf(list: Rated, schedule: Schedule, tariff: string, cap: RateTable | undefined): Charge[] {
  const charges: Charge[] = [];
  const validFrom = list.validFrom === UNDATED ? undefined : list.validFrom;
  for (const table of schedule.tables) {
    for (const kind of ['fee', 'energy'] as const) {
      const listed = table.rates[tariff]![kind];
      if (listed === undefined) continue;
      const limit = cap?.component === table.component ? cap.rates[tariff]![kind] : undefined;
      const capped = cap !== undefined && limit !== undefined && figureOf(limit).lt(listed);
      const citation: Citation =
        table.told && kind === 'energy' && !capped
          ? { source: list.source, told: true }
          : { source: list.source, validFrom, reference: (capped ? cap : table).reference };
      charges.push({ component: table.component, kind, rate: figureOf(capped ? limit : listed), citation });
    }
  }
  return charges;
}

/** ZSE 3.9–3.10: going above a list's last band brings its one-off fee, where it has one, and no surcharge. */
export function isSurchargeFree({ rules, schedules }: Rated, tariff: string): boolean {
  return rules?.oneOffFee !== undefined && schedules.some(({ bands }) => bands.at(-1)!.tariff === tariff);
}

function warningsOf(list: Rated, band: Band, { yearlyKwh }: Buyer): Notice[] {
  const { overBandSurcharge, oneOffFee, minimumTerm, localNetworks, reprice } = list.rules ?? {};
  const notices: Notice[] = [];
  // The surcharge is the distributor's, so it threatens under any list that has no rule of its own for the case.
  const threatens = (overBandSurcharge || !reprice) && !isSurchargeFree(list, band.tariff);
  if (threatens && band.upToKwh !== null && yearlyKwh.gt(figureOf(band.upToKwh))) {
    notices.push({ code: 'over-band-surcharge', tariff: band.tariff, ...overBandSurcharge });
  }
  if (oneOffFee && kwhToM3(yearlyKwh).gt(oneOffFee.aboveM3)) notices.push({ code: 'one-off-fee', ...oneOffFee });
  if (minimumTerm) notices.push({ code: 'minimum-term', ...minimumTerm });
  if (localNetworks) notices.push({ code: 'local-networks', ...localNetworks });
  return notices;
}

export function listPrice<List extends Rated>(list: List, buyer: Buyer, billed: Billed): ListPrice<List> | NoPrice {
  const schedule = scheduleFor(list, buyer.customer);
  const band = bandFor(schedule, buyer);
  if (isNoPrice(band)) return band;
  const notices = warningsOf(list, band, buyer);

  let { tariff } = band;
  const reprice = list.rules?.reprice;
  if (reprice && groupOf(tariff) < groupOf(reprice.tariff) && billed.kwh.gt(reprice.aboveKwh)) {
    tariff = reprice.tariff;
    notices.push({ code: 'repriced', ...reprice });
  }

  const cap = buyer.protected ? schedule.cap : undefined;
  if (cap) notices.push({ code: 'cap-applied' });
  if (cap && billed.to > cap.until) notices.push({ code: 'cap-carried-on', until: cap.until });

  const charges = chargesOf(list, schedule, tariff, cap);
  return { list, tariff: tariff === ANY_TARIFF ? null : tariff, charges, notices };
}
