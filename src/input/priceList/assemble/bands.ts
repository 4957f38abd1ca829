/** A schedule's bands: the limits that the document prints, and for the rest those of its time. */
import type { Day } from '../../../engine/basics/calendar.ts';
import type { Band } from '../../../engine/basics/catalogue.ts';
import { GROUP_LIMITS_KWH, groupOf } from '../../../engine/consumption/bands.ts';
import type { Findings, Remark } from '../found.ts';
import type { Entry } from './prices.ts';

/** The four bands of SPP's list of 2011, which today's groups replaced. */
const OLD_LIMITS_KWH = ['2110', '17935', '68575', null];
const GROUPS_FROM: Day = '2017-01-01';

export function bandsOf(
  sold: readonly Entry[],
  limits: Findings['limits'],
  day: Day,
): { bands: Band[]; remarks: Remark[] } {
  const names = [...new Map(sold.map(({ tariff, printedAs }) => [tariff, printedAs]))].sort();
  const printed = names.map(([tariff, printedAs], index) => {
    const group = groupOf(tariff);
    const limit = [printedAs, tariff, `J${group}`].map((name) => limits[name]).find((it) => it !== undefined);
    // Only the last band can be open.
    return { tariff, group, limit: limit === null && index < names.length - 1 ? undefined : limit };
  });
  const isOld =
    printed.every(({ group }) => group <= OLD_LIMITS_KWH.length) &&
    (day < GROUPS_FROM || printed.some(({ group, limit }) => limit && limit === OLD_LIMITS_KWH[group - 1]));
  const usual = isOld ? OLD_LIMITS_KWH : GROUP_LIMITS_KWH;
  const assumed = printed.some(({ limit }) => limit === undefined);
  return {
    bands: printed.map(({ tariff, group, limit = usual[group - 1] }) => ({ tariff, upToKwh: limit ?? null })),
    remarks: assumed ? [{ code: isOld ? 'old-limits' : 'standard-limits' }] : [],
  };
}
