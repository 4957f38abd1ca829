/** Some lists name no tariff, and give only bands: "do 2 138", "nad 2 138 do 18 173". They get their names here. */
import { GROUP_LIMITS_KWH } from '../../../engine/consumption/bands.ts';
import { upperLimitIn } from './limits.ts';
import { type Line, lineOf } from './rows/lines.ts';

const ascends = (limit: number | undefined, before: number | undefined): boolean =>
  limit !== undefined && before !== undefined && limit > before;

const isLonePrice = (line: Line | undefined): boolean => line?.prices.length === 1 && line.lead === '';

/** A usual limit tells its group, and any other band follows the one before it. Nothing if there are too many. */
function tariffsFor(limits: readonly number[]): string[] | undefined {
  const groups: number[] = [];
  for (const limit of limits) {
    const usual = GROUP_LIMITS_KWH.findIndex((kwh) => Number(kwh) === limit) + 1;
    groups.push(Math.max(usual, (groups.at(-1) ?? 0) + 1));
  }
  const fits = groups.length > 1 && groups.at(-1)! <= GROUP_LIMITS_KWH.length;
  return fits ? groups.map((group) => `T${group}`) : undefined;
}

/** A header of bands becomes a header of tariffs, with their consumption under it. */
function namedAcross(line: Line): Line[] {
  const cells = line.text.split('|');
  if (line.tariffs.length > 0 || line.prices.length > 0 || cells.length < 2) return [line];
  const limits = cells.map(upperLimitIn);
  const bands = limits.filter((limit) => limit !== undefined);
  const tariffs = bands.every((limit, at) => at === 0 || ascends(limit, bands[at - 1])) && tariffsFor(bands);
  if (!tariffs) return [line];
  const header = cells.map((cell, at) => (limits[at] ? tariffs[bands.indexOf(limits[at])] : cell));
  return [lineOf(line.row, header.join('|')), lineOf(line.row, `odber ${line.text}`)];
}

/** The limit that a row of prices gives before or after them, or a line of its own above a lone price. */
function limitOf({ tariffs, prices, lead }: Line, next: Line | undefined): number | undefined {
  const last = prices.at(-1);
  if (tariffs.length > 0) return undefined;
  if (last) return upperLimitIn(lead) ?? upperLimitIn(last.after);
  return isLonePrice(next) ? upperLimitIn(lead) : undefined;
}

function namedDown(lines: readonly Line[]): Line[] {
  const rows = lines.flatMap((line, index) =>
    isLonePrice(line) ? [] : { index, limit: limitOf(line, lines[index + 1]) },
  );
  const named = [...lines];
  for (let first = 0, end = 1; first < rows.length; first = end++) {
    while (ascends(rows[end]?.limit, rows[end - 1]!.limit)) end++;
    const run = rows.slice(first, end);
    for (const [at, tariff] of tariffsFor(run.flatMap(({ limit }) => limit ?? []))?.entries() ?? []) {
      const { index } = run[at]!;
      named[index] = lineOf(lines[index]!.row, `${tariff} ${lines[index]!.text}`);
    }
  }
  return named;
}

export const withBandsNamed = (lines: readonly Line[]): Line[] => namedDown(lines.flatMap(namedAcross));
