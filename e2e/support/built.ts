import { readFileSync } from 'node:fs';

const [, from, until] = /data-from="(.+?)" data-until="(.+?)"/.exec(readFileSync('dist/index.html', 'utf8'));

/** The instants between which the result in the HTML is shown. They depend on the day of the build. */
export const builtResult = { from, until };
