import { type ReactNode, useMemo, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { historyOf, readDiary } from '../../../input/measurements/readDiary.ts';
import { BLANK_DIARIES, type DiaryChange, type Diaries } from '../../../input/measurements/diaries.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { savedConsumption } from '../../../state/saved/savedConsumption.ts';
import { StorageNote } from '../../../state/saved/StorageNote.tsx';
import { useStore } from '../../../state/saved/store.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { TableInput } from '../../../ui/files/TableInput.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { optionsOf, Segmented } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { Months } from './Months.tsx';
import { RowQuestion } from './RowQuestion.tsx';
import { Rows } from './Rows.tsx';
import { MarksField, UnitField } from './SpellingFields.tsx';
import { TableChoices } from './table/TableChoices.tsx';
import { useTable } from './table/useTable.ts';
import { YearResult } from './YearResult.tsx';

export default function OwnConsumption(): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const buttons = useMessages(actionMessages);
  const today = useToday();
  const { profiles } = useCatalogue();
  const { open } = useParameters('open');
  const { data: diaries, trouble } = useStore(savedConsumption);
  const { kind } = diaries;
  const diary = diaries[kind];
  const reading = useMemo(() => readDiary(diaries, today, profiles), [diaries, today, profiles]);
  const history = useMemo(() => historyOf(diaries, reading.measured, today), [diaries, reading, today]);
  const [replaced, setReplaced] = useState<{ before: Diaries; message: 'loaded' | 'omitted' | 'cleared' }>();
  const [fillings, setFillings] = useState(0);

  /** A table, or clearing, overwrites what was typed, so it can be undone. */
  function replace(next: Partial<Diaries>, message: NonNullable<typeof replaced>['message'], again = false): void {
    const before = savedConsumption.read().data;
    setReplaced((last) => ({ before: again && last?.message === message ? last.before : before, message }));
    savedConsumption.update((stored) => ({ ...stored, ...next }));
    if (message !== 'omitted') setFillings((count) => count + 1);
  }

  const table = useTable(diaries.table, (next, again) => replace(next, 'loaded', again));

  function change(fields: DiaryChange): void {
    savedConsumption.update((stored) => ({
      ...stored,
      [kind]: { ...stored[kind], yearConfirmed: undefined, ...fields },
    }));
  }

  function openDiary(next: Diaries['kind']): void {
    table.close();
    savedConsumption.update((stored) => ({ ...stored, kind: next }));
  }

  function undo({ before, message }: NonNullable<typeof replaced>): void {
    savedConsumption.update(() => before);
    setReplaced(undefined);
    if (message === 'omitted') return;
    table.forget();
    setFillings(fillings + 1);
  }

  const outcome = (
    <>
      {reading.ambiguous && !(table.chosen && diary.marks) && (
        <MarksField number={reading.ambiguous} spelling={diary} onChange={change} />
      )}
      <RowQuestion
        diaries={diaries}
        reading={reading}
        onChange={change}
        onOmit={(fields) => replace({ [kind]: { ...diary, ...fields } }, 'omitted')}
      />
      {reading.measured.length > 0 && (
        <YearResult
          measured={reading.measured}
          history={history}
          unit={diary.unit}
          dated={kind !== 'months'}
          confirmed={diary.yearConfirmed}
          onConfirm={() => change({ yearConfirmed: true })}
        />
      )}
    </>
  );

  // An opened table shows its year at once, above its rows. While it waits for a choice, no earlier year shows.
  return (
    <>
      <Fold title={t.table} openWhen={open === 'consumption'} className="text-sm">
        <TableInput name="consumption" label={t.paste} onRows={table.open} replyTo={() => undefined} />
      </Fold>
      {(table.waiting || table.chosen) && (
        <TableChoices table={table} unit={diary.unit} onType={() => openDiary('months')}>
          {outcome}
        </TableChoices>
      )}
      {!table.waiting && (
        <>
          {replaced && (
            <Note role="status">
              {t[replaced.message]}{' '}
              <button type="button" className="link min-h-8" onClick={() => undo(replaced)}>
                {buttons.undo}
              </button>
            </Note>
          )}
          <Segmented label={t.kind} options={optionsOf(t.kinds)} value={kind} onChange={openDiary} />
          {!table.chosen && <p className="text-sm text-muted">{t.intro[kind]}</p>}
          <UnitField spelling={diary} onChange={change} />
          {kind === 'months' ? (
            <Months
              values={diaries.months.values}
              reading={reading}
              onChange={(values) => {
                const confirmed = diaries.months.confirmed?.filter((at) => values[at] === diaries.months.values[at]);
                change({ values, confirmed });
              }}
            />
          ) : (
            <Rows
              key={kind + fillings}
              kind={kind}
              rows={diaries[kind].rows}
              reading={reading}
              onChange={(rows) => change({ rows })}
            />
          )}
          {!table.chosen && outcome}
          <StorageNote trouble={trouble} store={savedConsumption} />
          <button
            type="button"
            className="link min-h-8 text-sm"
            onClick={() => {
              table.forget();
              replace({ [kind]: BLANK_DIARIES[kind], table: undefined }, 'cleared');
            }}
          >
            {t.clear}
          </button>
        </>
      )}
    </>
  );
}
