import type { ReactNode } from 'react';
import { OwnRateFields, TariffField } from '../../../state/fields/pricingFields.tsx';
import { useField, useFlag } from '../../../state/form/LinkForm.tsx';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { billCheckMessages } from '../messages/screen.ts';
import { CheckField, SelectField } from '../../../ui/form/fields.tsx';
import type { CheckState } from '../useCheck.ts';

export function ListFields({ state: { offers, offer } }: { state: CheckState }): ReactNode {
  const t = useMessages(billCheckMessages);
  const format = useFormat();
  const list = useField('list');
  const first = useFlag('firstInvoice');
  // An imported list that this browser does not hold leaves the choice open.
  const chosen = offer?.id ?? (list.value && list.value !== 'own' ? '' : 'own');
  const options = [
    ...(chosen ? [] : [{ value: '', label: '–' }]),
    ...offers
      .filter(({ id }) => id !== 'own')
      .map(({ id, lists }) => ({ value: id, label: format.text(lists.at(-1)!.name) })),
    { value: 'own', label: t.ownList },
  ];
  const onePrice = !offer || (offer.own === 'typed' && !offer.networkFrom);
  return (
    <div className="grid gap-3 lg:grid-cols-2">
      <div className={onePrice ? 'col-span-full' : 'min-w-0'}>
        <SelectField {...list} value={chosen} label={t.list} options={options} />
      </div>
      {!onePrice && <TariffField />}
      {chosen === 'own' && <OwnRateFields />}
      {Boolean(offer?.once?.length) && (
        <div className="col-span-full">
          <CheckField {...first} label={t.firstInvoice} />
        </div>
      )}
    </div>
  );
}
