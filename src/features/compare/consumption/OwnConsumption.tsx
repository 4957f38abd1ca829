import { lazy, type ReactNode, useMemo, useState } from 'react';
import { useToday } from '../../../state/useCatalogue.ts';
import { savedConsumption } from '../../../state/saved/savedConsumption.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useStore } from '../../../state/saved/store.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { readMonths, readReadings } from '../../../input/measurements/readSheets.ts';
import { BLANK_SHEETS, type Sheets } from '../../../input/measurements/sheets.ts';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { LazyFold } from '../form/LazyFold.tsx';
import { Months } from './Months.tsx';
import { Readings } from './Rows.tsx';
import { MarksQuestion, UnitField } from './SpellingFields.tsx';
import { YearResult } from './YearResult.tsx';

const TableImport = lazy(() => import('./TableImport.tsx'));

function FaultyRow({ sheets, index }: { sheets: Sheets; index: number }): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const line = sheets.readings.rows[index]?.line;
  const reading = t.reading(index + 1).toLowerCase() + (line ? ` (${t.line(line)})` : '');
  return <Note>{t.correct(sheets.kind === 'months' ? format.monthName(index) : reading)}</Note>;
}

export default function OwnConsumption(): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const buttons = useMessages(actionMessages);
  const today = useToday();
  const { data: sheets, trouble } = useStore(savedConsumption);
  const { kind } = sheets;
  const [replaced, setReplaced] = useState<{ before: Sheets; message: string; count: number }>();
  const reading = useMemo(
    () => (sheets.kind === 'months' ? readMonths(sheets.months) : readReadings(sheets.readings, today)),
    [sheets, today],
  );

  function change(fields: Partial<Sheets['readings'] & Sheets['months']>): void {
    savedConsumption.update((stored) => ({ ...stored, [kind]: { ...stored[kind], ...fields } }));
  }

  /** A table, or clearing, overwrites what was typed, so it can be undone. */
  function replace(next: Sheets, message: string): void {
    setReplaced({ before: sheets, message, count: (replaced?.count ?? 0) + 1 });
    savedConsumption.update(() => next);
  }

  function undo(before: Sheets): void {
    savedConsumption.update(() => before);
    setReplaced(undefined);
  }

  return (
    <>
      <Segmented
        label={t.kind}
        options={optionsOf(t.kinds)}
        value={kind}
        onChange={(next) => savedConsumption.update((stored) => ({ ...stored, kind: next }))}
      />
      <div>
        <p className="text-sm text-muted">{t.intro[kind]}</p>
        <LazyFold title={t.table} className="text-sm">
          <TableImport sheets={sheets} onRead={replace} />
        </LazyFold>
      </div>
      {replaced && (
        <Note role="status">
          {replaced.message}{' '}
          <button type="button" className="link min-h-8" onClick={() => undo(replaced.before)}>
            {buttons.undo}
          </button>
        </Note>
      )}
      <UnitField spelling={sheets[kind]} onChange={change} />
      {kind === 'months' ? (
        <Months values={sheets.months.values} reading={reading} onChange={(values) => change({ values })} />
      ) : (
        <Readings
          key={replaced?.count}
          rows={sheets.readings.rows}
          reading={reading}
          onChange={(rows) => change({ rows })}
        />
      )}
      {reading.ambiguous && <MarksQuestion number={reading.ambiguous} spelling={sheets[kind]} onChange={change} />}
      {reading.faulty !== undefined && <FaultyRow sheets={sheets} index={reading.faulty} />}
      {reading.measured.length > 0 && (
        <YearResult measured={reading.measured} unit={sheets[kind].unit} dated={kind === 'readings'} />
      )}
      <StorageNote trouble={trouble} />
      <button
        type="button"
        className="link min-h-8 text-sm"
        onClick={() => replace({ ...sheets, [kind]: BLANK_SHEETS[kind] }, t.cleared)}
      >
        {t.clear}
      </button>
    </>
  );
}
