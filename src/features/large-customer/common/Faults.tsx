import type { ReactNode } from 'react';
import { isDay } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { FieldName } from '../../../input/large/fieldRules.ts';
import type { Fault } from '../../../input/large/fieldKinds.ts';
import { largeFields } from '../messages/labels.ts';
import { largeProblems } from '../messages/problems.ts';
import { largeMessages } from '../messages/screen.ts';
import { ShortList } from './ShortList.tsx';

interface Props {
  faults: readonly Fault[];
  /** Whether the visitor has entered anything. Until then, empty fields are not listed. */
  attempted: boolean;
}

/** Stands in place of a result: what is wrong and what is still empty. */
export function Faults({ faults, attempted }: Props): ReactNode {
  const t = useMessages(largeMessages);
  const labels = useMessages(largeFields);
  const wording = useMessages(largeProblems);
  const format = useFormat();
  const place = ({ point, field, at }: Fault): string =>
    [point, labels[field as FieldName].label, at && (isDay(at) ? format.day(at) : format.month(at))]
      .filter(Boolean)
      .join(' · ');
  const wrong = faults.filter(({ problem }) => problem.code !== 'empty');
  const empty = faults.filter(({ problem }) => problem.code === 'empty');
  return (
    <>
      <ShortList title={t.toCorrect} items={wrong.map((fault) => `${place(fault)}: ${word(wording, fault.problem)}`)} />
      {attempted ? (
        <ShortList title={t.stillNeeded} items={empty.map(place)} />
      ) : (
        empty.length > 0 && <p>{t.waiting}</p>
      )}
    </>
  );
}
