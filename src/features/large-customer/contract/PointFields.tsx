import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Texts } from '../../../input/large/draft.ts';
import { POINT_FIELDS } from '../../../input/large/fieldRules.ts';
import type { Problems } from '../../../input/large/fieldKinds.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { DraftFields, type DraftForm } from '../common/DraftFields.tsx';
import { FieldGroup } from '../common/FieldGroup.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { editPoint } from './edits.ts';

const GROUPS = [
  ['distribution', ['yearlyFee', 'capacityRate', 'variableRate', 'distributionUnit']],
  ['transport', ['transportFee', 'transportRate']],
  ['trader', ['traderFee', 'formula', 'base']],
] as const;
const EXTRAS = ['endedOn', 'overrunRate', 'entryOverrunRate'] as const;

export function PointFields({
  index,
  texts,
  problems,
}: {
  index: number;
  texts: Texts;
  problems: Problems;
}): ReactNode {
  const t = useMessages(contractFormMessages);
  const { component: titles } = useMessages(terms);
  const form: DraftForm<keyof typeof POINT_FIELDS> = {
    fields: POINT_FIELDS,
    texts,
    problems,
    setTexts: (typed) => editPoint(index, 'texts', typed),
  };
  return (
    <>
      <FieldGroup title={t.pointBasics} where={t.where.basics}>
        <DraftFields form={form} names={['name', 'from', 'to', 'contractedKwh', 'dailyMaximum']} />
      </FieldGroup>
      <div className="sm:pl-4">
        {GROUPS.map(([component, names]) => (
          <Fold key={component} title={titles[component]} openWhen={names.some((name) => problems[name])}>
            <p className="text-sm text-muted">{t.where[component]}</p>
            <DraftFields form={form} names={names} />
          </Fold>
        ))}
        <Fold title={t.pointExtras} openWhen={EXTRAS.some((name) => problems[name])}>
          <p className="text-sm text-muted">{t.where.extras}</p>
          <DraftFields form={form} names={EXTRAS} />
        </Fold>
      </div>
    </>
  );
}
