/** A price list in the format of `tariffs/`. */
import * as z from 'zod/mini';
import { type PriceList, UNDATED } from '../engine/basics/catalogue.ts';
import { LIST_FORMAT, priceListSchema } from './schema.ts';

export type JsonProblem =
  | { code: 'bad-json'; line?: number }
  | { code: 'not-a-list' | 'newer-format' }
  /** `detail` is the schema's own English explanation, where it has one. */
  | { code: 'bad-field'; field: string; detail: string };

export function readListJson(text: string): PriceList | JsonProblem {
  let json: { format?: unknown; schedules?: unknown };
  try {
    json = JSON.parse(text);
  } catch (error) {
    const [, position, line] = /position (\d+)|line (\d+)/.exec((error as Error).message) ?? [];
    return {
      code: 'bad-json',
      line: position ? text.slice(0, Number(position)).split('\n').length : Number(line) || undefined,
    };
  }
  if (!json.schedules) return { code: 'not-a-list' };
  if (Number(json.format) > LIST_FORMAT) return { code: 'newer-format' };
  const { data, error } = priceListSchema.safeParse(json, { error: () => '' });
  if (data) return { ...data, validFrom: data.validFrom === UNDATED ? '' : data.validFrom };
  const issue = error.issues[0]!;
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]!] : issue.path;
  return { code: 'bad-field', field: z.core.toDotPath(path).slice(0, 200), detail: issue.message };
}
