import { type Link, PARAMETER_NAMES, PARAMETERS } from './parameters.ts';

/** Mail and social sites add these on the way; they are not the sender's mistake. */
const TRACKING = /^(utm_|mc_|_)|clid$/;

export interface ParsedQuery {
  link: Link;
  /** The pairs that were not understood, as written. */
  ignored: string[];
}

export function parseQuery(search: string): ParsedQuery {
  const link: Record<string, string> = {};
  const ignored: string[] = [];
  for (const [key, value] of new URLSearchParams(search)) {
    const name = PARAMETER_NAMES.find((known) => known === key);
    if (name && !(name in link) && PARAMETERS[name].schema.safeParse(value).success) link[name] = value;
    else if (!TRACKING.test(key) && link[key] !== value) ignored.push(`${key}=${value}`.slice(0, 40));
  }
  return { link, ignored: ignored.slice(0, 20) };
}

export function toQuery(link: Link): string {
  const pairs = PARAMETER_NAMES.flatMap((name) => (link[name] === undefined ? [] : [[name, link[name]]]));
  return `?${new URLSearchParams(pairs)}`;
}
