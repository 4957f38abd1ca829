import type { ReactNode } from 'react';
import type { Period } from '../../../engine/basics/calendar.ts';
import { useMessages } from '../../../i18n/language.ts';
import type { SUPPLY_FIELDS } from '../../../input/large/fieldRules.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { DraftFields, type DraftForm } from '../common/DraftFields.tsx';
import { FieldGroup } from '../common/FieldGroup.tsx';
import { monthsOf } from '../common/seriesDates.ts';
import { SeriesFields } from '../common/SeriesFields.tsx';
import { supplyMessages } from '../messages/lastResort.ts';
import { largeMessages } from '../messages/screen.ts';
import type { SupplyEditor } from './useSupplyDraft.ts';

export type SupplyFormState = DraftForm<keyof typeof SUPPLY_FIELDS>;

interface Props {
  form: SupplyFormState;
  editor: SupplyEditor;
  period: Period | undefined;
}

const GROUPS = [
  ['supply', ['yearlyKwh', 'from', 'capacity']],
  ['distribution', ['monthlyFee', 'capacityRate', 'distributionRate']],
  ['gas', ['transportRate', 'traderRate']],
] as const;
const SETTINGS = [
  'dailyMaximumUnit',
  'capacityUnit',
  'decisionCalorific',
  'lastDay',
  'profile',
  'exciseExempt',
] as const;

export function SupplyForm({ form, editor, period }: Props): ReactNode {
  const t = useMessages(supplyMessages);
  const { netRates } = useMessages(largeMessages);
  return (
    <section className="card space-y-3 pb-1 sm:pb-2">
      <h2>{t.title}</h2>
      <p className="text-sm text-muted">{netRates}</p>
      {GROUPS.map(([group, names]) => (
        <FieldGroup key={group} {...t.groups[group]}>
          <DraftFields form={form} names={names} />
        </FieldGroup>
      ))}
      <div>
        <Fold title={t.settings} openWhen={SETTINGS.some((name) => form.problems[name])}>
          <DraftFields form={form} names={SETTINGS} />
        </Fold>
        {period && (
          <Fold title={t.byMonth}>
            {(['measuredKwh', 'traderRates'] as const).map((name) => (
              <SeriesFields
                key={name}
                name={name}
                dates={monthsOf(period)}
                texts={editor.draft[name]}
                setTexts={(typed) => editor.set(name, typed)}
              />
            ))}
          </Fold>
        )}
      </div>
    </section>
  );
}
