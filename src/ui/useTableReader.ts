import { useEffect, useRef, useState } from 'react';
import { readInWorker } from '../input/files/readInWorker.ts';
import type { FileProblem, Table } from '../input/files/table.ts';

interface TableReader {
  /** The share that is read, while reading lasts. */
  done?: number;
  problem?: FileProblem;
  /** Gives nothing if the source is refused, or reading is stopped or started anew. */
  read: (source: string | File) => Promise<Table | undefined>;
  stop: () => void;
}

export function useTableReader(): TableReader {
  const [state, setState] = useState<Pick<TableReader, 'done' | 'problem'>>({});
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function stop(): void {
    running.current?.abort();
    setState({});
  }

  async function read(source: string | File): Promise<Table | undefined> {
    running.current?.abort();
    running.current = new AbortController();
    setState({ done: 0 });
    const reading = await readInWorker(source, (done) => setState({ done }), running.current.signal);
    if (reading) setState({ problem: reading.problem });
    return reading?.value;
  }

  return { ...state, read, stop };
}
