import { type ReactNode, useEffect } from 'react';
import { isLastResort } from '../../../engine/lastResort/lastResort.ts';
import type { Offer } from '../../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { DpiRateField } from '../../../state/fields/DpiRateField.tsx';
import { OwnRateFields, TariffField } from '../../../state/fields/pricingFields.tsx';
import { useField, useFlag } from '../../../state/form/LinkForm.tsx';
import { CheckField, SelectField } from '../../../ui/form/fields.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { OWN_RATES } from '../request.ts';
import type { CheckState } from '../useCheck.ts';

/** A choice may replace the whole form, and the select that takes this one's place must take its focus too. */
const lastChoice = { pending: false };
export const isChoicePending = (): boolean => lastChoice.pending;
export const noteChoice = (pending: boolean): void => void (lastChoice.pending = pending);

/** What the invoice is held against: its own rates, a price list, or one typed price. */
export function ListSelect({ offers, chosen }: { offers: readonly Offer[]; chosen: string }): ReactNode {
  const t = useMessages(billCheckMessages);
  const format = useFormat();
  const options = [
    ...(chosen ? [] : [{ value: '', label: '–' }]),
    { value: OWN_RATES, label: t.ownRates },
    ...offers
      .filter(({ id }) => id !== 'own')
      .map(({ id, lists }) => ({ value: id, label: format.text(lists.at(-1)!.name) })),
    { value: 'own', label: t.ownList },
  ];
  const list = useField('list');
  useEffect(() => {
    if (lastChoice.pending) document.querySelector<HTMLElement>('select[name="list"]')?.focus();
    noteChoice(false);
  }, [chosen]);

  function choose(id: string): void {
    noteChoice(true);
    list.onChange(id);
  }

  return <SelectField {...list} value={chosen} onChange={choose} label={t.list} options={options} />;
}

export function ListFields({ state: { offers, offer } }: { state: CheckState }): ReactNode {
  const t = useMessages(billCheckMessages);
  const list = useField('list');
  const first = useFlag('firstInvoice');
  // An imported list that this browser does not hold leaves the choice open.
  const chosen = offer?.id ?? (list.value && list.value !== 'own' ? '' : 'own');
  const onePrice = !offer || (offer.own === 'typed' && !offer.traderOnly);
  return (
    <div className="grid gap-3 lg:grid-cols-2">
      <div className={onePrice ? 'col-span-full' : 'min-w-0'}>
        <ListSelect offers={offers} chosen={chosen} />
      </div>
      {!onePrice && <TariffField />}
      {offer && isLastResort(offer) && (
        <div className="col-span-full">
          <DpiRateField />
        </div>
      )}
      {chosen === 'own' && <OwnRateFields />}
      {Boolean(offer?.once?.length) && (
        <div className="col-span-full">
          <CheckField {...first} label={t.firstInvoice} />
        </div>
      )}
    </div>
  );
}
