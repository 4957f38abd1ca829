import { loadedTowns, loadTowns } from '../../catalogue/towns/loadTowns.ts';
import { type Link, PARAMETER_NAMES, type ParameterName, PARAMETERS } from './parameters.ts';

/** Mail and social sites add such parameters on the way. They are not the sender's mistake, and change no result. */
const TRACKING = /^(utm_|mc_|_)|clid$/;
/** How much of what was not understood is quoted back. */
const QUOTED = { pairs: 20, characters: 40 };

export interface ParsedQuery {
  link: Link;
  /** The pairs that were not understood, as written. */
  ignored: string[];
}

function isValid(name: ParameterName, value: string): boolean {
  const unknownTown = name === 'town' && loadedTowns()?.has(value) === false;
  return !unknownTown && PARAMETERS[name].accepts(value);
}

export function parseQuery(search: string): ParsedQuery {
  const link: Record<string, string> = {};
  const ignored: string[] = [];
  for (const [key, value] of new URLSearchParams(search)) {
    const name = PARAMETER_NAMES.find((known) => known === key);
    if (name && !(name in link) && isValid(name, value)) link[name] = value;
    else if (!TRACKING.test(key) && link[key] !== value) ignored.push(`${key}=${value}`.slice(0, QUOTED.characters));
  }
  return { link, ignored: ignored.slice(0, QUOTED.pairs) };
}

/**
 * Calls back once a link that names this town can be read: at once, unless the table must be fetched first. If that
 * fails, the form asks for the correction number.
 */
export function whenReadable(town: string | undefined, read: () => void): void {
  if (town && !loadedTowns()) loadTowns().then(read, read);
  else read();
}

export function toQuery(link: Link): string {
  const pairs = PARAMETER_NAMES.filter((name) => link[name] !== undefined).map((name) => [name, link[name]!]);
  return `?${new URLSearchParams(pairs)}`;
}
