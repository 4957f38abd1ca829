/** `plynomer aid`: the aid goes on, on new terms, or it has ended. */
import { parseArgs } from 'node:util';
import { laidByDay } from '../../catalogue/publication/layOver.ts';
import { isDay, isMonth, yearOf } from '../../engine/basics/calendar.ts';
import type { Aid, AidPeriod, AidTerms, IncomeRule } from '../../engine/basics/catalogue.ts';
import { aidTermsOn } from '../../engine/prices/aid.ts';
import { dayOf, folderOf, numberOf, SOURCE_OPTIONS, sourceOf, text } from '../arguments.ts';
import { openOwnData } from './ownData.ts';
import { restoring } from './withdraw.ts';

const TERM_OPTIONS = {
  until: text,
  'valid-from': text,
  limit: text,
  weights: text,
  'income-months': text,
  'assessed-on': text,
};
const OPTIONS = { ...TERM_OPTIONS, ...SOURCE_OPTIONS, ended: text };
type Flags = Partial<Record<keyof typeof OPTIONS, string>>;

function weightsOf(typed: string): IncomeRule['weights'] {
  const expected = 'the weights of the first adult, another person over 14 and a child, such as 1,0.7,0.5';
  const parts = typed.split(',');
  if (parts.length !== 3) throw new Error(`--weights takes ${expected}.`);
  const [firstAdult, overFourteen, child] = parts.map((part) =>
    numberOf('weights', part, { min: '0.01', max: '10' }, expected).toFixed(),
  ) as [string, string, string];
  return { firstAdult, overFourteen, child };
}

function monthsOf(typed = ''): IncomeRule['months'] {
  const [from = '', to = '', ...more] = typed.split('..');
  if (isMonth(from) && isMonth(to) && from <= to && more.length === 0) return { from, to };
  throw new Error('--income-months takes the first and last month whose income counts, such as 2025-07..2026-06.');
}

/** The limit and the weights may stay from year to year. The months never do, so without them there is no rule. */
function incomeOf(flags: Flags, earlier: IncomeRule | undefined): IncomeRule | undefined {
  if ((flags.limit ?? flags.weights ?? flags['income-months']) === undefined) return undefined;
  const months = monthsOf(flags['income-months']);
  const euros = { min: '100', max: '1000000', decimals: 2, thousands: true, unit: '€' };
  const limit =
    flags.limit === undefined ? earlier?.limit : numberOf('limit', flags.limit, euros, 'euros a month').toFixed();
  const weights = flags.weights === undefined ? earlier?.weights : weightsOf(flags.weights);
  if (!limit || !weights) throw new Error('Give --limit and --weights too: there are no earlier ones to keep.');
  return { limit, weights, months };
}

function termsOf(flags: Flags, aid: Aid | undefined): AidTerms {
  if (flags.until === undefined)
    throw new Error('Give --until DAY if the aid goes on, or --ended DAY if it has ended.');
  const until = dayOf('until', flags.until);
  const validFrom = dayOf('valid-from', flags['valid-from'] ?? `${yearOf(until)}-01-01`);
  if (until < validFrom) throw new Error('--until cannot come before --valid-from.');
  const earlier = aid?.periods.filter((it): it is AidTerms => !it.ended && it.validFrom <= validFrom);
  const assessedOn = flags['assessed-on'] ?? aidTermsOn(aid, validFrom)?.assessedOn;
  if (assessedOn !== undefined && !isDay(`${yearOf(until)}-${assessedOn}`)) {
    throw new Error('--assessed-on takes a month and day, such as 11-27.');
  }
  const income = incomeOf(flags, earlier?.findLast((it) => it.income)?.income);
  return { validFrom, until, source: sourceOf(flags), assessedOn, income };
}

function endOf(flags: Flags): AidPeriod {
  const term = Object.keys(TERM_OPTIONS).find((flag) => flag in flags);
  if (term) throw new Error(`--ended cannot go with --${term}.`);
  return { validFrom: dayOf('ended', flags.ended), ended: true, source: sourceOf(flags) };
}

function describeAid(period: AidPeriod): string {
  if (period.ended) return `No aid from ${period.validFrom}.`;
  const { validFrom, until, income, assessedOn } = period;
  return [
    `Aid from ${validFrom} until ${until}.`,
    income
      ? `Limit ${income.limit} € a month, weights ${Object.values(income.weights).join(', ')}, income of ${income.months.from}..${income.months.to}.`
      : 'No income test: give it with plynomer aid --income-months.',
    ...(assessedOn ? [`Assessed on ${assessedOn}.`] : []),
  ].join(' ');
}

export function setAid(args: string[]): string[] {
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { publication, catalogue, save } = openOwnData(folderOf(positionals));
  const period = flags.ended === undefined ? termsOf(flags, catalogue.aid) : endOf(flags);
  const saved = save({
    aid: { format: 1, periods: laidByDay(publication.aid?.periods, [period]) },
    ...restoring(publication, [{ data: 'aid', validFrom: period.validFrom }]),
  });
  return [...laidByDay(catalogue.aid?.periods, [period]).map(describeAid), ...saved];
}
