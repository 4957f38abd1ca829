import { type ReactNode, useState } from 'react';
import type { Statement } from '../../../engine/large/statement.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type CsvRows, toCsv } from '../../../ui/files/csv.ts';
import { CsvButton } from '../../../ui/files/CsvButton.tsx';
import { download } from '../../../ui/files/download.ts';
import { inventedRows } from '../common/rows.ts';
import { statementMessages } from '../messages/statement.ts';
import { lineSteps, summaryRows } from './csvRows.ts';
import { Progress } from './Progress.tsx';
import { runSteps } from './runSteps.ts';

export function Exports({ statement, invented }: { statement: Statement; invented: boolean | undefined }): ReactNode {
  const t = useMessages(statementMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const [done, setDone] = useState<number>();

  /** The lines of a large contract take seconds, so the file is written in pieces. */
  async function saveLines(): Promise<void> {
    if (done !== undefined) return;
    const pieces: string[] = [];
    // Only the first piece keeps its byte-order mark.
    const write = (rows: CsvRows): void =>
      void (rows.length > 0 && pieces.push(toCsv(rows).slice(pieces.length > 0 ? 1 : 0)));
    setDone(0);
    await runSteps(lineSteps(statement, format, write), setDone).finally(() => setDone(undefined));
    write(inventedRows(invented, format));
    download(`${t.files.lines}.csv`, new Blob(pieces), 'text/csv;charset=utf-8');
  }

  return (
    <div className="space-y-2 print:hidden">
      <div className="flex flex-wrap gap-2">
        <CsvButton
          label={t.exportMonths}
          fileName={t.files.months}
          getRows={() => [...summaryRows(statement, format), ...inventedRows(invented, format)]}
        />
        <button type="button" className="button" onClick={saveLines}>
          {t.exportLines}
        </button>
        <button type="button" className="button" onClick={() => print()}>
          {names.print}
        </button>
      </div>
      <Progress done={done} />
    </div>
  );
}
