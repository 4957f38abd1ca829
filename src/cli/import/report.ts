/** What `plynomer import` tells its user, beside the list. */
import type { Day } from '../../engine/basics/calendar.ts';
import type { Catalogue, PriceList, Schedule } from '../../engine/basics/catalogue.ts';
import { type Audience, audiencesOf } from '../../engine/prices/audience.ts';
import { importQuestions } from '../../features/price-lists/messages/importFindings.ts';
import { en } from '../../i18n/format.ts';
import { fileMessages } from '../../i18n/messages/files.ts';
import { word } from '../../i18n/wording.ts';
import type { Answers, Choices, Question } from '../../input/priceList/assemble/answers.ts';
import type { Assembly } from '../../input/priceList/assemble/assemble.ts';
import { sumOfRates } from '../../input/priceList/doubts.ts';
import { type FoundTable, tariffName } from '../../input/priceList/found.ts';
import { namedAudiences } from '../audiences.ts';
import { CHOICES, type Flags, MEANINGS } from './flags.ts';

function tableLines({ place, caption, columns }: FoundTable, index: number): string[] {
  return [
    `    ${index + 1}: ${[fileMessages.en.place(place), caption].filter(Boolean).join(', ')}`,
    ...columns.map(({ figures, heading, role = '?', measure = '?', vat = '?' }, at) => {
      const [tariff, { amount }] = Object.entries(figures)[0]!;
      return `      ${index + 1}.${at + 1}: ${tariffName(tariff)} ${amount}  ${role}, ${measure}, ${vat}${heading ? `  "${heading}"` : ''}`;
    }),
  ];
}

const TABLE_QUESTIONS: Record<string, string> = {
  'open-columns': 'One --component or --vat cannot settle each "?" below. What are these tables?',
  rivals: 'Some of these tables give different figures for the same price. Which is which?',
  'no-full-price': 'These tables make no full price. Which has the all-in price, or the trader’s?',
};

/** Each with the flag that answers it. `days` are given while the first day is open. */
export function openQuestions({ questions, tables, obstacle }: Assembly, answers: Answers, days?: Day[]): string[] {
  const lines = questions
    .filter(({ code }) => !answers[code])
    .map((question) => {
      const also = question.code === 'network' ? ' (or --component trader|bundled)' : '';
      const flag = `--${question.code} ${CHOICES[question.code].join('|')}`;
      return `  ${word(importQuestions.en, question)} Answer with ${flag}${also}.`;
    });
  if (days) {
    const named = days.length > 0 ? `It names ${days.join(' and ')}.` : 'It names no day of its own.';
    lines.push(`  From when does the list apply? ${named} Answer with --valid-from DAY.`);
  }
  const aboutTables = obstacle && TABLE_QUESTIONS[obstacle.code];
  if (!aboutTables) return lines;
  const words = Object.values(MEANINGS).map((values) => values.join('|'));
  const how = `  Answer with --table N=WORD or --table N.COLUMN=WORD, as often as needed: ${words.join(', ')}.`;
  return [...lines, `  ${aboutTables}`, ...tables.flatMap(tableLines), how];
}

function scheduleLines(schedule: Schedule): string[] {
  const { customer, bands, tables, cap, plusNetwork, onlyProtected, excludesProtected } = schedule;
  const audience = onlyProtected ? ' with aid only' : excludesProtected ? ' without aid only' : '';
  const components = tables.map(({ component }) => component).join(' + ');
  return [
    `${customer}${audience}, without taxes: ${components}${cap ? ', with a cap' : ''}${plusNetwork ? '; network charges come on top' : ''}`,
    ...bands.map(({ tariff, upToKwh }) => {
      const fee = en.money(sumOfRates(tables, tariff, 'fee'), 2, 4);
      const rate = en.money(sumOfRates(tables, tariff, 'energy'), 4, 6);
      const limit = upToKwh === null ? 'no limit' : `up to ${en.quantity(upToKwh, 'kWh')}`;
      return `  ${tariff}  ${limit.padEnd(18)} ${fee.padStart(9)}/month  ${rate}/kWh`;
    }),
  ];
}

function termsLine({ supplier, regulated, source, rules = {} }: PriceList): string {
  const clauses = Object.entries(rules).flatMap(([rule, it]) => (it?.clause ? `${rule}=${it.clause}` : []));
  return [
    supplier ? `Supplier ${supplier}` : 'No supplier named (--supplier)',
    regulated ? 'regulated' : 'not regulated (--regulated)',
    rules.minimumTerm ? `for ${rules.minimumTerm.months} months or more` : 'no minimum term (--term)',
    source.url ?? 'no address (--source-url)',
    `source "${en.text(source.title)}" (--source)`,
    ...(clauses.length > 0 ? [`clauses ${clauses.join(', ')}`] : []),
  ].join('; ');
}

/** What saving a list does to its offer, as the site holds it before. */
export function changeLines(list: PriceList, replaced: readonly Audience[], { lists }: Catalogue): string[] {
  const held = lists.filter(({ offer }) => offer === list.offer).flatMap(audiencesOf);
  const others = held.filter((audience) => !audiencesOf(list).includes(audience));
  return [
    ...(replaced.length > 0 ? [`It replaces your list of the same day for ${namedAudiences(replaced)}.`] : []),
    ...(others.length > 0 ? [`The offer's prices for ${namedAudiences(others)} stay as they are.`] : []),
  ];
}

export function summaryOf(list: PriceList): string[] {
  const { name, offer, kind, validFrom, rules, schedules } = list;
  const { reprice } = rules ?? {};
  return [
    `${en.text(name)}: offer ${offer} (${kind}), from ${validFrom}`,
    `It prices ${namedAudiences(audiencesOf(list))}.`,
    termsLine(list),
    ...schedules.flatMap(scheduleLines),
    ...(reprice ? [`Above ${en.quantity(reprice.aboveKwh, 'kWh')} everything is billed at ${reprice.tariff}.`] : []),
  ];
}

/** A flag whose question was not open is no error, but its user must not think that it took effect. */
export function unusedFlags(flags: Flags, asked: readonly Question[], { validFrom }: PriceList): string[] {
  const used = asked.flatMap(({ code }) => (code === 'network' && !flags.network ? 'component' : code));
  const choices = (Object.keys(CHOICES) as (keyof Choices)[]).filter((code) => flags[code] && !used.includes(code));
  const unused = choices.map((code) => `--${code} ${flags[code]}`);
  if ((flags['valid-from'] ?? validFrom) !== validFrom) unused.unshift(`--valid-from ${flags['valid-from']}`);
  return unused.length > 0 ? [`Not used, because the document itself settles it: ${unused.join(', ')}.`] : [];
}
