import { type JsonProblem, readListJson } from '../../../catalogue/listJson.ts';
import type { CustomerKind, PriceList, Taxes } from '../../../engine/basics/catalogue.ts';
import type { OnProgress, Row } from '../../../input/files/table.ts';
import type { Answers } from '../../../input/priceList/assemble/answers.ts';
import type { Edits } from '../../../input/priceList/draft.ts';
import type { FindProblem } from '../../../input/priceList/find/find.ts';
import type { Findings, FoundTable } from '../../../input/priceList/found.ts';
import type { Origin } from '../../../ui/files/TableInput.tsx';

export interface PendingDocument {
  findings: Findings;
  fileName?: string;
  answers: Answers;
  edits: Edits;
}

export type ImportProblem = FindProblem | JsonProblem | { code: 'no-finder' };

/** An import that is read but not saved yet. */
export type Pending = PendingDocument | { list: PriceList; edits: Edits };

/** The draft `list-import`, which an earlier release may hand over, gave each table one `customer`. */
export function upgraded(old: Pending | undefined): Pending | undefined {
  if (!old || !('findings' in old)) return old;
  const tables = (old.findings.tables as (FoundTable & { customer: CustomerKind })[]).map(({ customer, ...table }) => ({
    ...table,
    customers: [customer],
  }));
  return { ...old, findings: { ...old.findings, tables, leavesOutNetwork: false } };
}

/** The finder loads on demand, since older browsers cannot parse its patterns. */
async function find(rows: readonly Row[], taxes: Taxes, onProgress?: OnProgress): Promise<Findings | ImportProblem> {
  const finder = await import('../../../input/priceList/find/find.ts').catch(() => undefined);
  return finder ? finder.findPrices(rows, taxes, onProgress) : { code: 'no-finder' };
}

export async function readImport(
  rows: readonly Row[],
  { fileName, json }: Origin,
  taxes: Taxes,
  onProgress?: OnProgress,
): Promise<Pending | ImportProblem> {
  const read = json ? readListJson(json) : await find(rows, taxes, onProgress);
  if ('code' in read) return read;
  return 'format' in read
    ? { list: read, edits: {} }
    : { findings: read, fileName, answers: { columns: {} }, edits: {} };
}
