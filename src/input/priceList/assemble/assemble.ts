/** From what was found and what the visitor answered to the prices of a list, or to what is still to be asked. */
import { type Day, inForceOn } from '../../../engine/basics/calendar.ts';
import { type Catalogue, CUSTOMER_KINDS, type ListRules, type Schedule } from '../../../engine/basics/catalogue.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { networkOn } from '../../../engine/prices/network.ts';
import type { Findings, FoundTable, Remark } from '../found.ts';
import { type Answers, applyAnswers, type Question } from './answers.ts';
import { binding, entriesOf, rivalsAmong, tariffFor, vatDoubts } from './prices.ts';
import { buildSchedule, type Setting } from './schedule.ts';

export type Obstacle = { code: 'open-columns' | 'open-questions' | 'no-full-price' | 'no-energy-rate' | 'rivals' };

export interface Assembly {
  /** With the answers applied. */
  tables: FoundTable[];
  /** Those of them that need an answer of their own: they leave something open, or contradict one another. */
  unsettled: FoundTable[];
  /** Answered ones stay, so that the answer can be changed. */
  questions: Question[];
  remarks: Remark[];
  /** Nothing can be saved while there is one. */
  obstacle?: Obstacle;
  schedules: Schedule[];
  rules?: ListRules;
}

interface Context {
  catalogue: Catalogue;
  /** The list's first day, which decides the taxes in its prices. */
  day: Day;
  cite: Setting['cite'];
}

/** The format has one rule for a whole list, so it is kept only where it fits every schedule. */
function rulesOf({ reprice }: Findings, schedules: readonly Schedule[]): ListRules | undefined {
  if (!reprice) return undefined;
  const tariff = reprice.tariff.startsWith('T') ? tariffFor(schedules[0]!.customer, reprice.tariff) : reprice.tariff;
  const fits = schedules.every(({ bands }) => bands.some((band) => band.tariff === tariff));
  return fits ? { reprice: { ...reprice, tariff } } : undefined;
}

export function assemble(findings: Findings, answers: Answers, { catalogue, day, cite }: Context): Assembly {
  const { tables, questions, unsettled } = applyAnswers(findings.tables, answers);
  if (findings.mentionsExcise) questions.push({ code: 'excise' });
  // A table of caps is the aided price beside the other one, and last resort is one list for everybody.
  const forBoth = findings.lastResort || tables.some(({ columns }) => columns.some(({ role }) => role === 'cap'));
  if (findings.aid === 'open' && !forBoth) questions.push({ code: 'aid' });
  const aid = forBoth ? undefined : findings.aid === 'open' ? answers.aid : findings.aid;
  const { vat } = catalogue.taxes;
  // Before the first rate that we hold, that rate stands in. The preview names the rate that it used.
  const vatPercent = findings.vatPercent ?? new Decimal((inForceOn(vat, day) ?? vat[0]!).rate).times(100).toFixed();
  const all = entriesOf(tables);
  const entries = binding(all);
  const derived = entries.some(({ column }) => column.vat === 'gross');
  const rivals = rivalsAmong(entries, vatPercent);
  const stopped = (code: Obstacle['code']): Assembly => {
    return { tables, unsettled: [...unsettled, ...rivals], questions, remarks: [], obstacle: { code }, schedules: [] };
  };
  const unanswered = (): boolean => questions.some(({ code }) => !answers[code]);
  if (unsettled.length > 0) return stopped('open-columns');
  if (unanswered()) return stopped('open-questions');
  if (rivals.length > 0) return stopped('rivals');
  const onlyFees = entries.every(({ column }) => column.measure === 'month' || column.measure === 'year');
  if (entries.length > 0 && onlyFees) return stopped('no-energy-rate');

  const excise = answers.excise === 'included' ? inForceOn(catalogue.taxes.excise, day)?.rate : undefined;
  const setting = {
    limits: findings.limits,
    choices: answers,
    vatPercent,
    excise,
    day,
    allRead: !findings.remarks.some(({ code }) => code === 'unread-row'),
    cite,
  };
  const built = CUSTOMER_KINDS.flatMap((customer) => {
    const own = entries.filter((entry) => entry.customer === customer);
    const network = networkOn(catalogue.network?.tariffs ?? [], customer, day);
    return own.length > 0 ? buildSchedule(customer, own, { ...setting, networkFrom: network?.tariff.validFrom }) : [];
  });
  const schedules = built.flatMap(({ schedule }) =>
    schedule ? { ...schedule, ...(aid && { onlyProtected: aid === 'with' }) } : [],
  );
  if (schedules.length === 0 || schedules.length < built.length) return stopped('no-full-price');

  for (const question of built.flatMap((it) => it.questions)) {
    if (!questions.some(({ code }) => code === question.code)) questions.push(question);
  }
  if (unanswered()) return stopped('open-questions');

  const remarks = [...findings.remarks, ...built.flatMap((it) => it.remarks)];
  remarks.push(...vatDoubts(all, vatPercent));
  const whole = entries.every(({ role }) => role === 'bundled');
  if (whole && findings.leavesOutNetwork) remarks.push({ code: 'network-left-out' });
  if (derived) remarks.push({ code: 'net-derived', percent: vatPercent });
  if (findings.aid === 'with' && !forBoth) remarks.push({ code: 'aided' });
  if (excise) remarks.push({ code: 'excise-removed' });
  return { tables, unsettled, questions, remarks, schedules, rules: rulesOf(findings, schedules) };
}
