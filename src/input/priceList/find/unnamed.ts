/** Some lists name no tariff, and give only bands: "do 2 138", "nad 2 138 do 18 173". They get their names here. */
import { GROUP_LIMITS_KWH } from '../../../engine/consumption/bands.ts';
import { upperLimitIn } from './limits.ts';
import { type Line, lineOf } from './rows/lines.ts';

const ascends = (limit: number | undefined, before: number | undefined): boolean =>
  limit !== undefined && before !== undefined && limit > before;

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

function namedDown(lines: readonly Line[]): Line[] {
  const limits = lines.map(({ tariffs, prices, lead }) =>
    tariffs.length === 0 && prices.length > 0 ? upperLimitIn(lead) : undefined,
  );
  const named = [...lines];
  for (let first = 0, end = 1; first < lines.length; first = end++) {
    while (ascends(limits[end], limits[end - 1])) end++;
    const tariffs = tariffsFor(limits.slice(first, end).filter((limit) => limit !== undefined));
    for (const [at, tariff] of tariffs?.entries() ?? []) {
      const { row, text } = lines[first + at]!;
      named[first + at] = lineOf(row, `${tariff} ${text}`);
    }
  }
  return named;
}

/** Nothing if no band had to be named. Bands under a row of tariffs are those tariffs' limits, and stay as they are. */
export function withBandsNamed(lines: readonly Line[]): Line[] | undefined {
  const hasTariffsAcross = lines.some(({ tariffs, row }) => tariffs.length > 1 && row.cells.length > 1);
  const named = namedDown(hasTariffsAcross ? lines : lines.flatMap(namedAcross));
  return named.some((line, at) => line !== lines[at]) ? named : undefined;
}
