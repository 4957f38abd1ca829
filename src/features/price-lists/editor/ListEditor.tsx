import { type ReactNode, type SyntheticEvent, useState } from 'react';
import type { Day } from '../../../engine/basics/calendar.ts';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { doubtsAbout } from '../../../input/priceList/doubts.ts';
import { applyEdits, type Edits, MAX_NAME_LENGTH } from '../../../input/priceList/draft.ts';
import type { Remark } from '../../../input/priceList/found.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { asFlag, bind, type Form } from '../../../ui/form/binding.ts';
import { CheckField, TextField } from '../../../ui/form/fields.tsx';
import { markCorrections } from '../import/references.ts';
import { importMessages } from '../messages/importing.ts';
import { ScheduleTotals } from '../list/ScheduleTables.tsx';
import { Remarks } from './Remarks.tsx';
import { ScheduleFields } from './ScheduleFields.tsx';
import { ValidFromField } from './ValidFromField.tsx';

interface Props {
  base: PriceList;
  edits: Edits;
  days?: readonly Day[];
  remarks?: readonly Remark[];
  onEdit: (edits: Edits) => void;
  onSave: (list: PriceList) => void;
  onCancel: () => void;
}

/** The editable preview of a new list, and the editor of a saved one. */
export function ListEditor({ base, edits, days = [], remarks = [], onEdit, onSave, onCancel }: Props): ReactNode {
  const t = useMessages(importMessages);
  const { cancel } = useMessages(actionMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const [tried, setTried] = useState(false);
  const { list, problems } = applyEdits(base, edits);
  const valid = Object.keys(problems).length === 0;
  const priced = Object.keys(problems).every((field) => field === 'name' || field === 'validFrom');
  // The totals, where they are shown, say themselves what was added.
  const unsaid = remarks.filter(({ code }) => code !== 'network-added');

  const form: Form = { texts: edits, problems, setTexts: (texts) => onEdit({ ...edits, ...texts }) };
  const tick = (
    name: 'regulated' | 'lastResort' | 'archive',
    found: boolean | undefined,
    hint = t.kindHint,
  ): ReactNode => <CheckField label={t[name]} hint={hint} {...asFlag(bind(form, name, found ? '1' : ''), '')} />;

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    setTried(true);
    if (valid) return onSave(markCorrections(list, base));
    const field = event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }

  return (
    <form noValidate onSubmit={submit} className="space-y-4 print:hidden">
      <div className="grid max-w-2xl grid-cols-1 gap-3 sm:grid-cols-2">
        <TextField label={t.name} maxLength={MAX_NAME_LENGTH} {...bind(form, 'name', format.text(base.name))} />
        <ValidFromField days={days} field={bind(form, 'validFrom', base.validFrom)} />
      </div>
      <div className={`grid gap-x-10 gap-y-2 ${base.schedules.length > 1 ? 'lg:grid-cols-2' : 'max-w-2xl'}`}>
        {base.schedules.map((schedule, index) => (
          <ScheduleFields
            key={schedule.customer}
            {...{ schedule, form }}
            totals={priced && <ScheduleTotals schedule={list.schedules[index]!} validFrom={list.validFrom} />}
          />
        ))}
      </div>
      {tick('regulated', base.regulated, t.regulatedHint)}
      <Fold title={t.more} openWhen={base.kind === 'last-resort' || base.archive}>
        {tick('lastResort', base.kind === 'last-resort')}
        {tick('archive', base.archive)}
      </Fold>
      <Remarks remarks={priced ? [...unsaid, ...doubtsAbout(list, catalogue)] : remarks} />
      <div className="flex flex-wrap items-center gap-2">
        <button className="button button-primary">{t.save}</button>
        <button type="button" className="button" onClick={onCancel}>
          {cancel}
        </button>
        {tried && !valid && (
          <p role="alert" className="text-sm font-medium text-danger">
            {t.fix}
          </p>
        )}
      </div>
    </form>
  );
}
