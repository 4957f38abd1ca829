import type { ReactNode } from 'react';
import { monthOf, type Period } from '../../../engine/basics/calendar.ts';
import { evaluationYears } from '../../../engine/large/evaluation.ts';
import { useFormat } from '../../../i18n/language.ts';
import type { ContractDraft } from '../../../input/large/draft.ts';
import { TERM_FIELDS } from '../../../input/large/fieldRules.ts';
import type { Problems } from '../../../input/large/fieldKinds.ts';
import { DraftFields, type DraftForm } from '../common/DraftFields.tsx';
import { SeriesFields } from '../common/SeriesFields.tsx';
import { editTexts } from './edits.ts';

interface Props {
  draft: ContractDraft;
  problems: Problems;
  periods: Period[];
}

export function TermsEditor({ draft: { texts, agreedKwh }, problems, periods }: Props): ReactNode {
  const format = useFormat();
  const form: DraftForm<keyof typeof TERM_FIELDS> = {
    fields: TERM_FIELDS,
    texts,
    problems,
    setTexts: (typed) => editTexts('texts', typed),
  };
  const years = periods.length > 0 ? evaluationYears(periods, texts.calendarYears === '1') : [];
  const byStart = new Map(years.map((year) => [monthOf(year.from), year]));
  const coefficients = texts.severalSuppliers === '1' ? (['top', 'k'] as const) : [];
  return (
    <>
      <DraftFields form={form} names={['title', 'gasOilBase', 'billing', 'terminatedOn', 'overrunsCharged']} />
      <DraftFields form={form} names={['severalSuppliers', ...coefficients, 'exciseExempt', 'calendarYears']} />
      {years.length > 0 && (
        <SeriesFields
          name="agreedKwh"
          dates={[...byStart.keys()]}
          labelOf={(month) => format.period(byStart.get(month)!)}
          texts={agreedKwh}
          setTexts={(typed) => editTexts('agreedKwh', typed)}
        />
      )}
    </>
  );
}
