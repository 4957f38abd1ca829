import { useRef, useState } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import type { Row } from '../../../input/files/table.ts';
import type { FindProblem } from '../../../input/priceList/find/find.ts';
import type { JsonProblem } from '../../../catalogue/listJson.ts';
import { useDraft } from '../../../ui/drafts.ts';
import type { Origin } from '../../../ui/files/TableInput.tsx';
import { putList, withNewId } from '../saved/lists.ts';
import { type Pending, readImport } from './pending.ts';

interface Status {
  /** The share of the rows searched, while the search lasts. */
  done?: number;
  problem?: FindProblem | JsonProblem;
  saved?: PriceList;
  /** Counts the documents read, so that each gets a fresh review. */
  round: number;
}

interface Import extends Status {
  pending?: Pending;
  start: (rows: Row[], origin: Origin) => Promise<void>;
  change: (pending: Pending | undefined) => void;
  save: (list: PriceList) => void;
}

export function useImport(): Import {
  const { taxes } = useCatalogue();
  const [pending, change] = useDraft<Pending | undefined>('list-import', undefined);
  const [status, setStatus] = useState<Status>({ round: 0 });
  const latest = useRef<Row[]>(null);

  async function start(rows: Row[], origin: Origin): Promise<void> {
    latest.current = rows;
    const read = await readImport(rows, origin, taxes, (done) => {
      if (latest.current === rows) setStatus(({ round }) => ({ round, done }));
    });
    if (latest.current !== rows) return;
    // A document that is refused leaves the one under review as it is.
    if ('code' in read) return setStatus(({ round }) => ({ round, problem: read }));
    change(read);
    setStatus(({ round }) => ({ round: round + 1 }));
  }

  function save(list: PriceList): void {
    const saved = withNewId(list);
    putList(saved);
    change(undefined);
    setStatus(({ round }) => ({ round, saved }));
  }

  return { ...status, pending, start, change, save };
}
