import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { NumberField } from '../../ui/form/fields.tsx';
import { useField } from '../form/LinkForm.tsx';

/** The trader's rate from SPP's notice, wherever last resort is priced. */
export function DpiRateField(): ReactNode {
  const t = useMessages(fieldMessages);
  return <NumberField {...useField('dpiRate')} label={t.dpiRate} hint={t.dpiRateHint} unit="€/kWh" />;
}
