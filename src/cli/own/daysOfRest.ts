/** `plynomer days-of-rest`: a year's days of rest, once they are checked against the law. */
import { parseArgs } from 'node:util';
import { laidByYear } from '../../catalogue/publication/layOver.ts';
import { isDay } from '../../engine/basics/calendar.ts';
import type { DaysOfRest } from '../../engine/basics/catalogue.ts';
import { folderOf, SOURCE_OPTIONS, sourceOf, text } from '../arguments.ts';
import { openOwnData } from './ownData.ts';

const dates = { ...text, multiple: true } as const;
const OPTIONS = { year: text, add: dates, remove: dates, ...SOURCE_OPTIONS };

export function restDatesIn({ yearly }: DaysOfRest, year: number): string[] {
  return yearly.filter(({ exceptIn }) => !exceptIn?.includes(year)).map(({ date }) => date);
}

export function setDaysOfRest(args: string[]): string[] {
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { publication, catalogue, save } = openOwnData(folderOf(positionals));
  if (!isDay(`${flags.year}-01-01`)) throw new Error('--year takes a year such as 2029.');
  const year = Number(flags.year);
  const { add = [], remove = [] } = flags;
  const faulty = [...add, ...remove].find((date) => !isDay(`${year}-${date}`));
  if (faulty !== undefined) throw new Error(`--add and --remove take a month and day such as 11-17, not "${faulty}".`);
  const rested = [...new Set([...restDatesIn(catalogue.daysOfRest, year), ...add])]
    .filter((date) => !remove.includes(date))
    .sort();
  const checked: DaysOfRest = {
    ...catalogue.daysOfRest,
    source: sourceOf(flags),
    verifiedYears: [year],
    yearly: rested.map((date) => ({ date })),
  };
  return [
    `Days of rest in ${year}, besides weekends and Easter: ${rested.join(', ')}.`,
    ...save({ daysOfRest: publication.daysOfRest ? laidByYear(publication.daysOfRest, checked) : checked }),
  ];
}
