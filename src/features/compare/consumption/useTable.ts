import { useState } from 'react';
import type { Row } from '../../../input/files/table.ts';
import { measurementsInWorker } from '../../../input/measurements/table/inWorker.ts';
import {
  type Answers,
  type Filled,
  type Findings,
  type Topic,
  withAnswer,
} from '../../../input/measurements/table/statement.ts';
import { useToday } from '../../../state/today.ts';
import { type Job, useJob } from '../../../ui/files/useJob.ts';

interface OpenTable {
  findings?: Findings;
  /** The share that is done, while an answer is being applied. */
  done?: number;
  open: (rows: readonly Row[], job: Job) => Promise<undefined>;
  answer: (topic: Topic, value: string) => void;
  close: () => void;
}

/** Keeps an opened table, so that every answer is applied to all of its rows. `again`: it filled a diary before. */
export function useTable(onFilled: (filled: Filled, again: boolean) => void): OpenTable {
  const today = useToday();
  const [table, setTable] = useState<{ rows: readonly Row[]; answers: Answers; findings: Findings; used: boolean }>();
  const { done, start, stop } = useJob<undefined>();

  async function read(rows: readonly Row[], answers: Answers, used: boolean, job: Job): Promise<undefined> {
    const findings = await measurementsInWorker({ rows, answers, today }, job.onProgress);
    if (job.signal.aborted) return;
    if (findings.filled) onFilled(findings.filled, used);
    setTable({ rows, answers, findings, used: used || Boolean(findings.filled) });
  }

  return {
    findings: table?.findings,
    done,
    open(rows, job) {
      stop();
      return read(rows, {}, false, job);
    },
    answer(topic, value) {
      if (table) void start((job) => read(table.rows, withAnswer(table.answers, topic, value), table.used, job));
    },
    close() {
      stop();
      setTable(undefined);
    },
  };
}
