import { useEffect, useRef, useState } from 'react';
import type { FileProblem } from '../../input/files/table.ts';
import { type Job, ReaderFailure } from '../../input/worker/inWorker.ts';

export type { Job };
export type Work<Result> = (job: Job) => Result | Promise<Result>;

interface Jobs<Result> {
  /** The share that is done, while the work lasts. */
  done?: number;
  result?: Result;
  /** In place of a result, where a reader could not run. */
  failure?: FileProblem;
  start: (work: Work<Result>) => Promise<void>;
  stop: () => void;
}

/** Long work, one job at a time: a new one replaces the one that is running, and its result. */
export function useJob<Result>(): Jobs<Result> {
  const [state, setState] = useState<Pick<Jobs<Result>, 'done' | 'result' | 'failure'>>({});
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function stop(): void {
    running.current?.abort();
    setState({});
  }

  async function start(work: Work<Result>): Promise<void> {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const report = (next: typeof state): void => void (signal.aborted || setState(next));
    report({ done: 0 });
    try {
      report({ result: await work({ signal, onProgress: (done) => report({ done }) }) });
    } catch (error) {
      if (error instanceof ReaderFailure) report({ failure: error.problem });
      else if (!signal.aborted) throw error;
    }
  }

  return { ...state, start, stop };
}
