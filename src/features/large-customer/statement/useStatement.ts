import { useEffect, useState } from 'react';
import type { Contract } from '../../../engine/large/contract.ts';
import { type Statement, statementSteps } from '../../../engine/large/statement.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { citeContract } from '../citations.ts';
import { runSteps } from './runSteps.ts';

/** Each report of progress renders the screen again, so it comes in tenths. */
const PROGRESS_STEPS = 10;

/** Bills a contract in the background. Meanwhile the previous statement stays, and `done` is the share done. */
export function useStatement(
  contract: Contract | undefined,
  invented = false,
): { statement?: Statement; done?: number } {
  const { taxes } = useCatalogue();
  const [last, setLast] = useState<{ statement: Statement; invented: boolean }>();
  const [done, setDone] = useState(0);
  useEffect(() => {
    if (!contract) return;
    const running = new AbortController();
    const report = (share: number): void => setDone(Math.floor(share * PROGRESS_STEPS) / PROGRESS_STEPS);
    runSteps(statementSteps(contract, taxes, citeContract), report, running.signal).then(
      (statement) => statement && setLast({ statement, invented }),
      // Thrown while rendering, it reaches the screen's error boundary.
      (error: unknown) =>
        setLast(() => {
          throw error;
        }),
    );
    return () => running.abort();
  }, [contract, taxes, invented]);
  if (!contract) return {};
  // The example's figures must not outlast its warning.
  const statement = last?.invented === invented ? last.statement : undefined;
  return { statement, done: statement?.biller.contract === contract ? undefined : done };
}
