import { useEffect, useState } from 'react';
import type { Row } from '../../../../input/files/table.ts';
import type { Diaries } from '../../../../input/measurements/diaries.ts';
import type { Choice, Findings } from '../../../../input/measurements/table/findings.ts';
import { inWorker } from '../../../../input/worker/inWorker.ts';
import { savedConsumption } from '../../../../state/saved/savedConsumption.ts';
import { useToday } from '../../../../state/today.ts';
import { useCatalogue } from '../../../../state/useCatalogue.ts';
import type { Origin } from '../../../../ui/files/TableInput.tsx';
import type { Job } from '../../../../ui/files/useJob.ts';

export interface OpenTable {
  /** None while a saved table is being read again. */
  findings?: Findings;
  /** The id of the choice that filled the diary. */
  chosen?: string;
  /** The table has yet to give a year. */
  waiting: boolean;
  open: (rows: readonly Row[], job: Job & Origin) => Promise<undefined>;
  /** `seen`: its year was on the button, so an unlikely one is not asked about again. */
  choose: (choice: Choice, seen: boolean) => void;
  /** Drops what is only in memory. */
  forget: () => void;
  close: () => void;
}

/** In characters. A year of days fits. A longer table is kept only until the page closes; its diary is saved. */
const MOST_SAVED = 100_000;

const filledBy = ({ filled: { kind, diary } }: Choice, yearConfirmed?: boolean): Partial<Diaries> => ({
  kind,
  [kind]: { ...diary, yearConfirmed },
});

/** Keeps an opened table, so that the visitor can choose among its readings. `again`: the same table as last time. */
export function useTable(saved: Diaries['table'], save: (next: Partial<Diaries>, again: boolean) => void): OpenTable {
  const today = useToday();
  const { profiles } = useCatalogue();
  const [read, setRead] = useState<{ findings: Findings; savedRows?: readonly Row[] }>();
  const rows = saved?.rows;
  // A choice that an earlier release saved holds, even if its table would be refused today.
  const answered = rows !== undefined && read?.savedRows === rows && saved?.chosen !== undefined;
  const refused = read?.findings.problem !== undefined && !answered;
  const findings = refused || (saved && read?.savedRows === rows) ? read?.findings : undefined;
  const unread = findings ? undefined : rows;

  useEffect(() => {
    if (!unread) return;
    const reading = new AbortController();
    inWorker('measurements', { rows: unread, today, profiles }, { onProgress: () => {}, signal: reading.signal }).then(
      (found) => setRead({ findings: found, savedRows: unread }),
      // The diary that the table filled is saved, and stands without it.
      () => {},
    );
    return () => reading.abort();
  }, [unread, today, profiles]);

  const forget = (): void => setRead(undefined);
  const known = Boolean(findings ?? rows);
  return {
    findings,
    chosen: known && !refused ? saved?.chosen : undefined,
    waiting: refused || (known && !saved?.chosen),
    async open(opened, { onlySheet, ...job }) {
      // A sheet's name may hold the year, or say that it is of gas.
      const named = onlySheet ? opened.map((row) => ({ ...row, sheet: onlySheet })) : [...opened];
      const found = await inWorker('measurements', { rows: named, today, profiles }, job);
      const savedRows = JSON.stringify(named).length <= MOST_SAVED ? named : undefined;
      setRead({ findings: found, savedRows });
      if (found.problem) return;
      const choice = found.settled ? found.choices[0] : undefined;
      save({ ...(choice && filledBy(choice)), table: { rows: savedRows, chosen: choice?.id } }, false);
    },
    choose: (choice, seen) => save({ ...filledBy(choice, seen), table: { rows, chosen: choice.id } }, true),
    forget,
    close() {
      forget();
      savedConsumption.update((stored) => ({ ...stored, table: undefined }));
    },
  };
}
