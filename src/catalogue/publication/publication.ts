/** `catalogue.json`, beside the app: what a site's owner adds to a release's data, and withdraws from it. */
import type { Day } from '../../engine/basics/calendar.ts';
import type { Aid, DaysOfRest, NetworkTariffs, PriceList, Profiles, Taxes } from '../../engine/basics/catalogue.ts';
import type { Audience } from '../../engine/prices/audience.ts';

export const CATALOGUE_FILE = 'catalogue.json';

/** The data, besides price lists, whose entries are told apart by their first day. */
export const DATED_DATA = ['vat', 'excise', 'aid', 'network'] as const;
export type DatedData = (typeof DATED_DATA)[number];

/** An offer with no day is withdrawn in all its versions, later ones too; with no `for`, from every kind of customer. */
export type Withdrawal = { offer: string; validFrom?: Day; for?: Audience } | { data: DatedData; validFrom: Day };

export interface Publication {
  /** 4 may hold several lists of one offer and day, and format 2 of `withdrawn`. */
  format: 3 | 4;
  /** When this file was made, as an ISO instant. It orders two files, and says nothing of the prices' age. */
  publishedAt: string;
  /** The owner's lists alone, with none of the release's. */
  only?: boolean;
  lists?: PriceList[];
  taxes?: Pick<Taxes, 'format'> & Partial<Taxes>;
  aid?: Aid;
  network?: NetworkTariffs;
  profiles?: Profiles;
  daysOfRest?: DaysOfRest;
  /** 2 adds `for`. */
  withdrawn?: { format: 1 | 2; entries: Withdrawal[] };
}

export const nothingPublished = (publishedAt: string): Publication => ({ format: 3, publishedAt });

export function publishesNothing(publication: Publication): boolean {
  const { only, lists = [], taxes, aid, network, profiles, daysOfRest, withdrawn } = publication;
  return ![only, lists.length, taxes, aid, network, profiles, daysOfRest, withdrawn?.entries.length].some(Boolean);
}
