import { useState } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import type { Row } from '../../../input/files/table.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { readDraft, useDraft, useKeptDraft } from '../../../ui/drafts.ts';
import type { Origin } from '../../../ui/files/TableInput.tsx';
import type { Job } from '../../../ui/files/useJob.ts';
import { putList, withNewId } from '../saved/lists.ts';
import { type ImportProblem, type Pending, readImport, upgraded } from './pending.ts';

interface Status {
  saved?: PriceList;
  /** Counts the documents read, so that each gets a fresh review. */
  round: number;
}

interface Import extends Status {
  pending?: Pending;
  start: (rows: Row[], job: Job & Origin) => Promise<ImportProblem | undefined>;
  change: (pending: Pending | undefined) => void;
  save: (list: PriceList) => void;
}

export function useImport(): Import {
  const { taxes } = useCatalogue();
  const [pending, change] = useDraft<Pending | undefined>('list-import-2', () => upgraded(readDraft('list-import')));
  // Taken over once, so that it does not come back after it is saved or cancelled.
  useKeptDraft('list-import', undefined);
  const [status, setStatus] = useState<Status>({ round: 0 });

  async function start(rows: Row[], job: Job & Origin): ReturnType<Import['start']> {
    const read = await readImport(rows, job, taxes, job.onProgress);
    if (job.signal.aborted) return undefined;
    if ('code' in read) {
      // A document that is refused leaves the one under review as it is.
      setStatus(({ round }) => ({ round }));
      return read;
    }
    change(read);
    setStatus(({ round }) => ({ round: round + 1 }));
    return undefined;
  }

  function save(list: PriceList): void {
    const saved = withNewId(list);
    putList(saved);
    change(undefined);
    setStatus(({ round }) => ({ round, saved }));
  }

  return { ...status, pending, start, change, save };
}
