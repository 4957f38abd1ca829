import type { ReactNode } from 'react';
import type { MeterEvent } from '../../../engine/consumption/meterReadings.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { problemMessages } from '../../../i18n/messages/problems.ts';
import { word } from '../../../i18n/wording.ts';
import { faultOf, type DiaryReading } from '../../../input/measurements/readDiary.ts';
import type { DiaryChange, DiaryRow, Diaries } from '../../../input/measurements/diaries.ts';
import { Note } from '../../../ui/Note.tsx';
import { type Answer, Question } from '../../../ui/Question.tsx';
import { ownConsumptionMessages, rowMessages } from '../messages/ownConsumption.ts';

interface Props {
  diaries: Diaries;
  reading: DiaryReading;
  onChange: (change: DiaryChange) => void;
  /** A change that drops figures, and so can be undone. */
  onOmit: (change: DiaryChange) => void;
}

/** Asks about the first row that cannot be read, or whose figure is unlikely. */
export function RowQuestion({ diaries, reading, onChange, onOmit }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const wording = { ...useMessages(problemMessages), ...useMessages(rowMessages) };
  const format = useFormat();
  const { kind, months } = diaries;
  const { faulty, odd } = reading;
  const index = faulty ?? odd?.stretches[0]!.index;
  if (index === undefined) return null;

  const rows = kind === 'months' ? [] : diaries[kind].rows;
  const row = rows[index];
  const name = kind === 'months' ? format.monthName(index) : row!.line ? t.line(row!.line) : t.row[kind](index + 1);
  const fault = faultOf(reading.rows[index]!);
  if (fault?.code === 'empty' && !row?.line) return <Note>{t.correct(name.toLowerCase())}</Note>;

  const marked = (indices: number[], change: Partial<DiaryRow>): DiaryChange => ({
    rows: rows.map((it, at) => (indices.includes(at) ? { ...it, ...change } : it)),
  });
  const happened = (event: MeterEvent): Answer => ({
    label: t.answers[event],
    give: () => onChange(marked([index], { event })),
  });
  const omit = (label: string, indices: number[]): Answer => ({
    label,
    give: () =>
      onOmit(
        kind === 'months'
          ? { values: months.values.map((value, at) => (indices.includes(at) ? '' : value)) }
          : { rows: rows.filter((_, at) => !indices.includes(at)) },
      ),
  });

  const meant = odd?.stretches.map((stretch) => stretch.index) ?? [index];
  const unread = reading.rows.flatMap((it, at) => ((it.dateProblem ?? it.toProblem ?? it.valueProblem) ? at : []));
  const jumps = kind === 'readings' && (fault?.code === 'fell' || odd?.code === 'too-high');
  const confirm = (): void =>
    onChange(
      kind === 'months' ? { confirmed: [...(months.confirmed ?? []), ...meant] } : marked(meant, { confirmed: true }),
    );
  const answers = [
    jumps && happened('replaced'),
    fault?.code === 'fell' && happened('rollover'),
    omit(t.answers.omit, meant),
    kind === 'readings' && (jumps || odd) && index === 1 && omit(t.answers.omitBefore, [0]),
    unread.length > 1 && omit(t.answers.omitAll(unread.length), unread),
    odd && { label: t.answers.confirm, give: confirm },
  ];
  const perDay = (amount: number): string =>
    format.quantity(Number(amount.toPrecision(amount < 100 ? 2 : 3)), t.units[diaries[kind].unit], 6);
  const cells = row ? [row.date, row.value].filter(Boolean).join(': ') : months.values[index]!;
  const text = (
    <>
      <strong className="inline-block first-letter:uppercase">{name}</strong> ({cells.slice(0, 80)}).{' '}
      {fault ? word(wording, fault) : t.odd[odd!.code](perDay(odd!.perDay), perDay(odd!.usualPerDay))}
    </>
  );
  return <Question name={fault?.code ?? odd!.code} text={text} answers={answers} />;
}
