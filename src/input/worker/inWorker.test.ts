import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { inWorker } from './inWorker.ts';

let worker, stopper, job;
const dispatchEvent = vi.fn();

beforeEach(() => {
  worker = { postMessage: vi.fn(), terminate: vi.fn() };
  stopper = new AbortController();
  job = { onProgress: vi.fn(), signal: stopper.signal };
  dispatchEvent.mockClear();
  vi.stubGlobal('dispatchEvent', dispatchEvent);
  vi.stubGlobal('navigator', { onLine: true });
  vi.stubGlobal('Worker', function () {
    return worker;
  });
});
afterEach(() => vi.unstubAllGlobals());

it("gives the progress and the result, passes over a library's messages, and ends the worker", async () => {
  const reading = inWorker('table', 'a;b', job);
  for (const data of [{ action: 'ready' }, { done: 0.5 }, { result: 'rows' }]) worker.onmessage({ data });
  expect(await reading).toBe('rows');
  expect(job.onProgress.mock.calls).toEqual([[0.5]]);
  expect(worker.terminate).toHaveBeenCalledOnce();
});

it('ends the worker when it is aborted, and reports no missing reader', async () => {
  const reading = inWorker('table', 'a;b', job);
  stopper.abort();
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(worker.terminate).toHaveBeenCalledOnce();
  expect(dispatchEvent).not.toHaveBeenCalled();
});

it.each([
  ['its script is missing', () => worker.onerror(new Event('error'))],
  ['its reader throws', () => worker.onmessage({ data: { failure: 'TypeError' } })],
])('fails when %s, and has the page look for a new release', async (_, fail) => {
  const reading = inWorker('invoice', 'text', job);
  fail();
  await expect(reading).rejects.toMatchObject({ problem: { code: 'reader-failed' } });
  expect(dispatchEvent).toHaveBeenCalledOnce();
});

it('fails alike where no worker can start, and says if the visitor is offline', async () => {
  vi.stubGlobal('Worker', undefined);
  vi.stubGlobal('navigator', { onLine: false });
  await expect(inWorker('table', 'a;b', job)).rejects.toMatchObject({ problem: { code: 'reader-offline' } });
});
