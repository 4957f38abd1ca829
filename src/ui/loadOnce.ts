/** Gives one and the same promise each time, marked so that React's `use` does not wait for what has come already. */
export function loadOnce<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().then((value) => {
      Object.assign(loading!, { status: 'fulfilled', value });
      return value;
    }));
}
