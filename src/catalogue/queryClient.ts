import { QueryClient } from '@tanstack/react-query';

const HOUR_MS = 3_600_000;

/** For the files that a site owner can replace. They are asked for again hourly, and on returning to the page. */
export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: 1, refetchInterval: HOUR_MS, networkMode: 'offlineFirst' } },
});
queryClient.mount();
