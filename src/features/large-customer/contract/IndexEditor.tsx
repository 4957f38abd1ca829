import { type ReactNode, useState } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { INDEX_SERIES, type IndexSeries } from '../../../engine/large/contract.ts';
import { useMessages } from '../../../i18n/language.ts';
import type { ContractDraft, Texts } from '../../../input/large/draft.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { indexMonths } from '../common/seriesDates.ts';
import { SeriesFields } from '../common/SeriesFields.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { largeFields } from '../messages/labels.ts';
import { editContract } from './edits.ts';
import { usePage, withEntered } from './usePage.tsx';

export function IndexEditor({ indices, term }: { indices: ContractDraft['indices']; term: Period }): ReactNode {
  const t = useMessages(contractFormMessages);
  const labels = useMessages(largeFields);
  const [name, setName] = useState<IndexSeries>(INDEX_SERIES[0]);
  const months = indexMonths(term).filter((month) => name !== 'euInflation' || month.endsWith('-12'));
  const [shown, select] = usePage(withEntered(months, indices[name]), 'year');
  const set = (typed: Texts): void =>
    editContract(({ indices }) => ({ indices: { ...indices, [name]: { ...indices[name], ...typed } } }));
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-2">
        <SelectField
          label={t.which}
          value={name}
          onChange={setName}
          options={INDEX_SERIES.map((value) => ({ value, label: labels[value].label }))}
        />
        {select}
      </div>
      <SeriesFields name={name} dates={shown} texts={indices[name]} setTexts={set} />
    </>
  );
}
