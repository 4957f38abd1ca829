/** `plynomer tax`: a new rate of VAT or excise. */
import { parseArgs } from 'node:util';
import { laidByDay } from '../../catalogue/publication/layOver.ts';
import { type Day, inForceOn } from '../../engine/basics/calendar.ts';
import type { Taxes } from '../../engine/basics/catalogue.ts';
import { en } from '../../i18n/format.ts';
import { dayOf, folderOf, numberOf, SOURCE_OPTIONS, sourceOf, text } from '../arguments.ts';
import { openOwnData } from './ownData.ts';
import { restoring } from './withdraw.ts';

const OPTIONS = { 'valid-from': text, vat: text, excise: text, ...SOURCE_OPTIONS };

/** Each tax's rate as a file holds it. The limits catch a fraction typed for a percentage, and €/MWh for €/kWh. */
const RATE_READERS = {
  vat: (typed: string) =>
    numberOf('vat', typed.replace('%', ''), { min: '1', max: '99', decimals: 1 }, 'a percentage such as 23').div(100),
  excise: (typed: string) => numberOf('excise', typed, { max: '0.1' }, '€/kWh, such as 0.00132'),
};

export function describeTaxes({ vat, excise }: Taxes, day: Day): string {
  const [vatRate, exciseRate] = [vat, excise].map((rates) => inForceOn(rates, day)?.rate);
  return `VAT is ${vatRate ? en.percent(vatRate) : 'unknown'} and excise ${exciseRate ? en.energyRate(exciseRate) : 'unknown'}`;
}

export function setTax(args: string[]): string[] {
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { publication, catalogue, save } = openOwnData(folderOf(positionals));
  const given = (['vat', 'excise'] as const).filter((tax) => flags[tax] !== undefined);
  if (given.length === 0) throw new Error('Give --vat PERCENT or --excise RATE.');
  const validFrom = dayOf('valid-from', flags['valid-from']);
  const own = { format: 1 as const, ...publication.taxes };
  const inUse = { ...catalogue.taxes };
  for (const tax of given) {
    const rate = { validFrom, rate: RATE_READERS[tax](flags[tax]!).toFixed(), source: sourceOf(flags) };
    own[tax] = laidByDay(own[tax], [rate]);
    inUse[tax] = laidByDay(inUse[tax], [rate]);
  }
  const added = given.map((data) => ({ data, validFrom }));
  return [
    `From ${validFrom}, ${describeTaxes(inUse, validFrom)}.`,
    ...save({ taxes: own, ...restoring(publication, added) }),
  ];
}
