/** From what was found and what the visitor answered to the prices of a list, or to what is still to be asked. */
import { type Day, inForceOn, yearOf } from '../../../engine/basics/calendar.ts';
import { type Catalogue, CUSTOMER_KINDS, type Schedule } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Findings, FoundTable, Meaning, Remark } from '../found.ts';
import { latestNetwork } from '../../../engine/prices/network.ts';
import { binding, entriesOf, isOpen, rivalsAmong, vatDoubts } from './prices.ts';
import { buildSchedule, type Choices, type Question, type Setting } from './schedule.ts';

export interface Answers extends Choices {
  /** By the index of the table, then of the column. */
  columns: Record<number, Record<number, Meaning>>;
}

export type Obstacle = { code: 'open-columns' | 'open-questions' | 'no-full-price' | 'no-energy-rate' | 'rivals' };

export interface Assembly {
  /** With the answers applied. */
  tables: FoundTable[];
  /** Those of them that contradict one another. */
  rivals: FoundTable[];
  /** Answered ones stay, so that the answer can be changed. */
  questions: Question[];
  remarks: Remark[];
  /** Nothing can be saved while there is one. */
  obstacle?: Obstacle;
  schedules: Schedule[];
}

interface Context {
  catalogue: Catalogue;
  /** The list's first day, which decides the taxes in its prices. */
  day: Day;
  cite: Setting['cite'];
}

export function assemble(findings: Findings, answers: Answers, { catalogue, day, cite }: Context): Assembly {
  const tables = findings.tables.map((table, index) => ({
    ...table,
    columns: table.columns.map((column, at) => ({ ...column, ...answers.columns[index]?.[at] })),
  }));
  const { vat } = catalogue.taxes;
  // Before the first rate that we hold, that rate stands in. The preview names the rate that it used.
  const vatPercent = findings.vatPercent ?? new Decimal((inForceOn(vat, day) ?? vat[0]!).rate).times(100).toFixed();
  const all = entriesOf(tables);
  const entries = binding(all);
  const derived = entries.some(({ column }) => column.vat === 'gross');
  const rivals = rivalsAmong(entries, vatPercent);
  const stopped = (code: Obstacle['code'], questions: Question[] = []): Assembly => {
    return { tables, rivals, questions, remarks: [], obstacle: { code }, schedules: [] };
  };
  if (tables.some(({ columns }) => columns.some(isOpen))) return stopped('open-columns');
  if (rivals.length > 0) return stopped('rivals');
  const onlyFees = entries.every(({ column }) => column.measure === 'month' || column.measure === 'year');
  if (entries.length > 0 && onlyFees) return stopped('no-energy-rate');

  const excise = answers.excise === 'included' ? inForceOn(catalogue.taxes.excise, day)?.rate : undefined;
  const setting = {
    limits: findings.limits,
    choices: answers,
    vatPercent,
    excise,
    capUntil: `${yearOf(day)}-12-31`,
    cite,
  };
  const built = CUSTOMER_KINDS.flatMap((customer) => {
    const own = entries.filter(({ table }) => table.customer === customer);
    const network = latestNetwork(catalogue.lists, customer);
    return own.length > 0 ? buildSchedule(customer, own, { ...setting, network }) : [];
  });
  const schedules = built.flatMap(({ schedule }) => schedule ?? []);
  if (schedules.length === 0 || schedules.length < built.length) return stopped('no-full-price');

  const asked: Question[] = built.flatMap((it) => it.questions);
  if (findings.mentionsExcise) asked.push({ code: 'excise' });
  const questions = asked.filter(({ code }, index) => asked.findIndex((it) => it.code === code) === index);
  if (questions.some(({ code }) => !answers[code])) return stopped('open-questions', questions);

  const remarks = [...findings.remarks, ...built.flatMap((it) => it.remarks)];
  remarks.push(...vatDoubts(all, vatPercent));
  if (derived) remarks.push({ code: 'net-derived', percent: vatPercent });
  if (excise) remarks.push({ code: 'excise-removed' });
  return { tables, rivals, questions, remarks, schedules };
}
