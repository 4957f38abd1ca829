import { useEffect, useRef, useState } from 'react';
import type { OnProgress } from '../../input/files/table.ts';

export interface Job {
  onProgress: OnProgress;
  /** Aborted once the job is stopped or replaced. It must then change nothing. */
  signal: AbortSignal;
}

export type Work<Result> = (job: Job) => Result | Promise<Result>;

interface Jobs<Result> {
  /** The share that is done, while the work lasts. */
  done?: number;
  result?: Result;
  start: (work: Work<Result>) => Promise<void>;
  stop: () => void;
}

/** Long work, one job at a time: a new one replaces the one that is running, and its result. */
export function useJob<Result>(): Jobs<Result> {
  const [state, setState] = useState<Pick<Jobs<Result>, 'done' | 'result'>>({});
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
    report({ result: await work({ signal, onProgress: (done) => report({ done }) }) });
  }

  return { ...state, start, stop };
}
