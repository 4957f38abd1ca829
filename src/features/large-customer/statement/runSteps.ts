import type { Steps } from '../../../engine/large/statement.ts';

/** Shorter than a frame, so that typing and scrolling go on. */
const SLICE_MS = 12;

/** Runs long work in slices. `onPause` gets the share done; the result is nothing once `signal` has aborted it. */
export async function runSteps<Result>(
  steps: Steps<Result>,
  onPause: (done: number) => void,
  signal?: AbortSignal,
): Promise<Result | undefined> {
  for (;;) {
    await new Promise((resume) => setTimeout(resume));
    if (signal?.aborted) return undefined;
    const until = performance.now() + SLICE_MS;
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    if (step.done) return step.value;
    onPause(step.value);
  }
}
