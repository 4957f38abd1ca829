/** Formats 1 and 2 of `catalogue.json` held a whole catalogue: the release's data, mixed with the owner's. */
import type { Catalogue } from '../../engine/basics/catalogue.ts';
import { fingerprintOf, withoutCopies } from './copies.ts';
import type { Publication, Withdrawal } from './publication.ts';
import { sameVersion } from './versions.ts';

/** The lists that were bundled with the releases that wrote each format. */
const BUNDLED_LISTS = [
  { offer: 'spp-regular', validFrom: '2011-01-01', formats: [1, 2], fingerprint: 'dbe22adc' },
  { offer: 'zse', validFrom: '2025-01-01', formats: [1, 2], fingerprint: 'ed3912d1' },
  { offer: 'spp-dpi', validFrom: '2026-03-01', formats: [1, 2], fingerprint: '26ad6801' },
  { offer: 'spp-dpi', validFrom: '2026-05-01', formats: [1, 2], fingerprint: '33dde61b' },
  { offer: 'regulated-average', validFrom: '2026-01-01', formats: [1], fingerprint: 'fa5ef073' },
  { offer: 'regulated-average', validFrom: '2026-01-01', formats: [2], fingerprint: '18233a90' },
  { offer: 'spp-aided', validFrom: '2026-01-01', formats: [2], fingerprint: '3670ec6d' },
];
const NEWEST_BUNDLED_DAY = '2026-05-01';

const BUNDLED_TAXES = [
  { data: 'vat', validFrom: '2011-01-01', fingerprint: '64801a53' },
  { data: 'vat', validFrom: '2025-01-01', fingerprint: 'e8a39bbf' },
  { data: 'excise', validFrom: '2011-01-01', fingerprint: 'ae133dba' },
] as const;
const BUNDLED_PROFILES = 'edb81880';
const BUNDLED_DAYS_OF_REST = '86dbbf92';

export const EARLIER_BUNDLED_DATA = [
  ...[...BUNDLED_LISTS, ...BUNDLED_TAXES].map(({ fingerprint }) => fingerprint),
  BUNDLED_PROFILES,
  BUNDLED_DAYS_OF_REST,
];

/** Only `--only`, or an editor, left a bundled list out of such a file. */
function listsLeftOut({ format, lists }: Catalogue): { only?: true; withdrawn?: Withdrawal[] } {
  const bundled = BUNDLED_LISTS.filter(({ formats }) => formats.includes(format));
  const lacking = bundled.filter((version) => !lists.some((list) => sameVersion(list, version)));
  // Those releases showed their own lists beside a file that had nothing as new.
  if (lacking.length === 0 || lists.every(({ validFrom }) => validFrom < NEWEST_BUNDLED_DAY)) return {};
  if (!lists.some((list) => EARLIER_BUNDLED_DATA.includes(fingerprintOf(list)))) return { only: true };
  const offers = new Set(lists.map(({ offer }) => offer));
  const goneOffers = new Set(lacking.map(({ offer }) => offer).filter((offer) => !offers.has(offer)));
  const goneLists = lacking.filter(({ offer }) => offers.has(offer));
  return {
    withdrawn: [
      ...[...goneOffers].map((offer) => ({ offer })),
      ...goneLists.map(({ offer, validFrom }) => ({ offer, validFrom })),
    ],
  };
}

function taxesLeftOut({ taxes }: Catalogue): Withdrawal[] {
  return BUNDLED_TAXES.filter(({ data, validFrom }) => !taxes[data].some((rate) => rate.validFrom === validFrom)).map(
    ({ data, validFrom }) => ({ data, validFrom }),
  );
}

export function publicationOf(whole: Catalogue): Publication {
  const { only, withdrawn = [] } = listsLeftOut(whole);
  const entries = [...withdrawn, ...taxesLeftOut(whole)];
  return withoutCopies(
    { ...whole, format: 3, only, withdrawn: entries.length > 0 ? { format: 1, entries } : undefined },
    EARLIER_BUNDLED_DATA,
  );
}
