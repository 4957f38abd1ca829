import type { ReactNode } from 'react';
import { useFormat } from '../../../i18n/language.ts';
import type { DiaryReading } from '../../../input/measurements/readDiary.ts';
import { NumberField } from '../../../ui/form/fields.tsx';

interface Props {
  values: string[];
  reading: DiaryReading;
  onChange: (values: string[]) => void;
}

export function Months({ values, reading, onChange }: Props): ReactNode {
  const format = useFormat();
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(min(5.25rem,100%),1fr))] gap-2 [&_input]:px-2">
      {values.map((value, index) => (
        <NumberField
          key={index}
          label={format.monthName(index)}
          value={value}
          problem={reading.rows[index]!.valueProblem}
          onChange={(text) => onChange(values.map((it, at) => (at === index ? text : it)))}
        />
      ))}
    </div>
  );
}
