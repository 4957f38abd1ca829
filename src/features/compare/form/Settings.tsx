import type { ReactNode } from 'react';
import { addMonths, monthOf, yearOf } from '../../../engine/basics/calendar.ts';
import { useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { ConversionFields } from '../../../state/fields/ConversionFields.tsx';
import { ExciseField, ProfileField } from '../../../state/fields/pricingFields.tsx';
import { useField, useFlag, useLink } from '../../../state/form/LinkForm.tsx';
import { shownAmount } from '../../../state/form/scenario.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { DateField } from '../../../ui/form/DateField.tsx';
import { CheckField, SelectField } from '../../../ui/form/fields.tsx';
import { MonthField } from '../../../ui/form/MonthField.tsx';
import { compareMessages } from '../messages/screen.ts';
import { settingsMessages } from '../messages/settings.ts';

export default function Settings(): ReactNode {
  const t = useMessages(settingsMessages);
  const { priceDate } = useMessages(compareMessages);
  const fields = useMessages(fieldMessages);
  const today = useToday();
  const { link } = useLink();
  const start = useField('start');
  const prices = useField('prices');
  const vat = useFlag('vat', shownAmount(link) === 'gross');
  const firstYear = Math.min(...useCatalogue().lists.map((list) => yearOf(list.validFrom)));
  const history = prices.value === 'history';
  const bases = [
    { value: '', label: t.held },
    { value: 'history', label: t.history },
  ];
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <ProfileField />
      <SelectField label={t.basis} value={history ? 'history' : ''} onChange={prices.onChange} options={bases} />
      <MonthField
        {...start}
        value={start.value || addMonths(monthOf(today), 1)}
        label={t.start}
        years={[firstYear, yearOf(today) + 3]}
      />
      {history ? <div className="max-lg:hidden" /> : <DateField {...prices} label={priceDate} hint={t.dateHint} />}
      <ConversionFields />
      <CheckField {...vat} label={fields.showVat} />
      <ExciseField />
    </div>
  );
}
