import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { useField, useParameters } from '../../../state/form/LinkForm.tsx';
import { SegmentedField } from '../../../ui/form/fields.tsx';
import { Question } from '../../../ui/Question.tsx';
import { advanceMessages } from './messages/advance.ts';

/** The comparison asks about the months ahead, and not at all once the aid ends. This is about the billing year's days. */
export function AidQuestion(): ReactNode {
  const { customer = 'household' } = useParameters('customer');
  const question = useMessages(advanceMessages).hadAid[customer];
  const { yes, no } = useMessages(fieldMessages).aid;
  const { value, onChange } = useField('protected');
  const options = [
    { value: '1', label: yes },
    { value: '0', label: no },
  ];
  return (
    <Question name={value ? undefined : 'had-aid'} className="print:hidden">
      <SegmentedField label={question} options={options} value={value} onChange={onChange} />
    </Question>
  );
}
