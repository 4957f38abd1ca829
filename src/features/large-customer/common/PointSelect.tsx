import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';

interface Props {
  points: readonly { name: string; period?: Period }[];
  /** An index, or −1 for all. */
  value: number;
  onChange: (index: number) => void;
  /** The label of a first option that stands for all points. */
  all?: string;
}

export function PointSelect({ points, value, onChange, all }: Props): ReactNode {
  const t = useMessages(contractFormMessages);
  const format = useFormat();
  const options = points.map(({ name, period }, index) => ({
    value: String(index),
    label: (name || `#${index + 1}`) + (period ? `, ${format.period(period)}` : ''),
  }));
  return (
    <SelectField
      label={t.point}
      value={String(value)}
      options={all ? [{ value: '-1', label: all }, ...options] : options}
      onChange={(index) => onChange(Number(index))}
    />
  );
}
