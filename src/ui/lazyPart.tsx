/** Code that is fetched when it is first needed. Unlike with React's `lazy`, a failure is not final. */
import { type ComponentType, type ReactNode, use } from 'react';

const forgetters: (() => void)[] = [];

/** For once a failure has been shown. Forgotten any sooner, it would be fetched again and again while React waits. */
export function forgetFailedLoads(): void {
  for (const forget of forgetters.splice(0)) forget();
}

/** Gives one and the same promise each time, marked so that React's `use` does not wait for what has come already. */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  function start(): Promise<T> {
    const promise = load();
    promise.then(
      (value) => Object.assign(promise, { status: 'fulfilled', value }),
      () => forgetters.push(() => (loading = undefined)),
    );
    return promise;
  }
  return () => (loading ??= start());
}

export type LazyPart<Props> = ComponentType<Props> & { load: () => Promise<unknown> };

export function lazyPart<Props extends object>(
  from: () => Promise<{ default: ComponentType<Props> }>,
): LazyPart<Props> {
  const load = loadOnce(from);
  function Part(props: Props): ReactNode {
    const { default: Loaded } = use(load());
    return <Loaded {...props} />;
  }
  return Object.assign(Part, { load });
}
