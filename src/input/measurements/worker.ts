import { fillSheet } from './table.ts';

addEventListener('message', ({ data }: MessageEvent<Parameters<typeof fillSheet>>) => postMessage(fillSheet(...data)));
