import type { PriceList, Taxes } from '../../../engine/basics/catalogue.ts';
import type { OnProgress, Row } from '../../../input/files/table.ts';
import type { Answers } from '../../../input/priceList/assemble/assemble.ts';
import type { Edits } from '../../../input/priceList/draft.ts';
import { type FindProblem, findPrices } from '../../../input/priceList/find/find.ts';
import type { Findings } from '../../../input/priceList/found.ts';
import { type JsonProblem, readListJson } from '../../../catalogue/listJson.ts';
import type { Origin } from '../../../ui/files/TableInput.tsx';

export interface PendingDocument {
  findings: Findings;
  fileName?: string;
  answers: Answers;
  edits: Edits;
}

/** An import that is read but not saved yet. */
export type Pending = PendingDocument | { list: PriceList; edits: Edits };

export async function readImport(
  rows: readonly Row[],
  { fileName, json }: Origin,
  taxes: Taxes,
  onProgress: OnProgress,
): Promise<Pending | FindProblem | JsonProblem> {
  const read = json ? readListJson(json) : await findPrices(rows, taxes, onProgress);
  if ('code' in read) return read;
  return 'format' in read
    ? { list: read, edits: {} }
    : { findings: read, fileName, answers: { columns: {} }, edits: {} };
}
