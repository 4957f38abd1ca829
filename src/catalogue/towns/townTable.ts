import text from '../../../tariffs/towns.txt?raw';
import { plain } from '../../input/plain.ts';
import type { Town, Towns } from './town.ts';

function readTowns(lines: string[]): Towns {
  const byCode = new Map<string, Town>();
  const byName = new Map<string, Town>();
  let district = '';
  for (const line of lines) {
    if (line.startsWith('[')) district = line.slice(1, -1);
    if (!/^\d/.test(line)) continue;
    const [code = '', name = '', altitude, correction = ''] = line.split(',');
    const twin = byName.get(plain(name));
    if (twin) twin.namesake = true;
    const town = { code, name, district, namesake: Boolean(twin), altitudeM: Number(altitude), correction };
    byCode.set(code, town);
    byName.set(plain(name), town);
  }
  return byCode;
}

export const TOWNS = readTowns(text.split(/\r?\n/));
