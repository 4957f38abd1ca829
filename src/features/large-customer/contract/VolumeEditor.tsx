import { type ReactNode, useMemo, useState } from 'react';
import type { ContractDraft } from '../../../input/large/draft.ts';
import type { PointReading } from '../../../input/large/readContract.ts';
import { PointSelect } from '../common/PointSelect.tsx';
import { daysOf, monthsOf } from '../common/seriesDates.ts';
import { SeriesFields } from '../common/SeriesFields.tsx';
import { editPoint, editTexts } from './edits.ts';
import { usePage, withEntered } from './usePage.tsx';

interface Props {
  kind: 'kwh' | 'dailyM3';
  draft: ContractDraft;
  readings: PointReading[];
}

/** One point's gas, by month or by day. */
export function VolumeEditor({ kind, draft, readings }: Props): ReactNode {
  const [chosen, setChosen] = useState(0);
  const index = Math.min(chosen, readings.length - 1);
  const { period } = readings[index]!;
  const texts = draft.points[index]![kind];
  const daily = kind === 'dailyM3';
  const dates = useMemo(() => (period ? (daily ? daysOf : monthsOf)(period) : []), [period, daily]);
  const [shown, select] = usePage(withEntered(dates, texts), daily ? 'month' : 'year');
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2">
        <PointSelect points={readings} value={index} onChange={setChosen} />
        {select}
      </div>
      <SeriesFields name={kind} dates={shown} texts={texts} setTexts={(typed) => editPoint(index, kind, typed)} />
      {daily && shown.some((day) => texts[day]) && (
        <SeriesFields
          name="entryDays"
          dates={shown.filter((day) => texts[day])}
          texts={draft.entryDays}
          setTexts={(typed) => editTexts('entryDays', typed)}
        />
      )}
    </>
  );
}
