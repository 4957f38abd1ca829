/** What the steps say of a table, what they ask, and how the visitor's answers reach them. */
import type { Day } from '../../../engine/basics/calendar.ts';
import type { DiaryChange, Diaries } from '../diaries.ts';

/** In the order in which they are settled. A changed answer voids those after it. */
const TOPICS = [
  'table',
  'date',
  'dayOrder',
  'meter',
  'gas',
  'kind',
  'unit',
  'marks',
  'edge',
  'misplaced',
  'future',
  'running',
] as const;
export type Topic = (typeof TOPICS)[number];
export type Answers = Partial<Record<Topic, string>>;

export function withAnswer(answers: Answers, topic: Topic, value: string): Answers {
  const kept = TOPICS.slice(0, TOPICS.indexOf(topic)).map((earlier) => [earlier, answers[earlier]]);
  return { ...(Object.fromEntries(kept) as Answers), [topic]: value };
}

export interface Option {
  value: string;
  /** The table's own word for it: a heading, or the name of a diary or meter. */
  name?: string;
  /** One of its cells, by which the visitor can tell it from the others. */
  sample?: string;
}

export interface Clause {
  topic: Topic;
  options: Option[];
  /** None while it is being asked. */
  value?: string;
  /** The cell that raised the question. */
  line?: number;
  text?: string;
}

export type TableProblem =
  | { code: 'no-figures' | 'no-dates' | 'nothing-yet' | 'one-reading' }
  | { code: 'not-twelve'; count: number }
  | { code: 'bad-month' | 'repeated'; line: number; text: string };

/** What was assumed or left out. */
export type TableRemark =
  | { code: 'no-unit' | 'from-january' | 'latest-year' | 'no-year' | 'summed' | 'to-come' | 'running-month' }
  | { code: 'opening-derived' | 'rate' }
  | { code: 'passed-over'; count: number; line: number; text: string }
  | { code: 'part-days'; count: number };

export interface Filled {
  kind: Diaries['kind'];
  diary: DiaryChange;
}

/** The statement as far as it got, and one of the three ends. */
export interface Findings {
  statement: Clause[];
  remarks: TableRemark[];
  filled?: Filled;
  question?: Clause;
  problem?: TableProblem;
}

/** Ends the steps early. What they found is in the inquiry. */
export class Halt extends Error {}

/** Goes with the table from step to step. */
export class Inquiry {
  readonly findings: Findings = { statement: [], remarks: [] };
  readonly answers: Answers;
  readonly today: Day;

  constructor(answers: Answers, today: Day) {
    this.answers = answers;
    this.today = today;
  }

  /**
   * The visitor's answer, else what the table proves. With neither, the steps stop and ask, offering `asked` where
   * only some of the options are likely.
   */
  settle(clause: Clause, proven?: string, asked = clause.options): string {
    const answer = clause.options.find(({ value }) => value === this.answers[clause.topic]);
    const value = answer?.value ?? proven;
    if (value === undefined) {
      this.findings.question = { ...clause, options: asked };
      throw new Halt();
    }
    const { statement } = this.findings;
    const stated = statement.findIndex(({ topic }) => topic === clause.topic);
    statement[stated < 0 ? statement.length : stated] = { ...clause, value };
    return value;
  }

  remark(remark: TableRemark): void {
    if (!this.findings.remarks.some(({ code }) => code === remark.code)) this.findings.remarks.push(remark);
  }

  /** Rows that are left out are counted in one remark, which names the first. */
  passOver({ line, text }: { line: number; text: string }): void {
    const said = this.findings.remarks.find((remark) => remark.code === 'passed-over');
    if (said) said.count++;
    else this.remark({ code: 'passed-over', count: 1, line, text });
  }

  refuse(problem: TableProblem): never {
    this.findings.problem = problem;
    throw new Halt();
  }
}

export const optionsFor = (...values: string[]): Option[] => values.map((value) => ({ value }));
