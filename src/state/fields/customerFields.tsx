/** Apart from the other shared fields, because only these come with the first screen. */
import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { CheckField, optionsOf, Segmented } from '../../ui/form/fields.tsx';
import { useFlag, useParameters, useSetTexts } from '../form/LinkForm.tsx';
import { AidQuestion } from './aid/AidQuestion.tsx';
import { useAsksAboutAid } from './aid/useAidDay.ts';

export function CustomerField(): ReactNode {
  const link = useParameters('customer');
  const setTexts = useSetTexts();
  return (
    <Segmented
      name="customer"
      label={useMessages(fieldMessages).customer}
      options={optionsOf(useMessages(terms).customer)}
      value={link.customer ?? 'household'}
      // Protection has other grounds for a household than for a business, so it does not carry over.
      onChange={(customer) => setTexts({ customer, protected: '' })}
    />
  );
}

/** A household's energopomoc, or a business's protected status. */
export function ProtectedField(): ReactNode {
  const t = useMessages(fieldMessages);
  const { customer } = useParameters('customer');
  const flag = useFlag('protected');
  const asks = useAsksAboutAid();
  if (customer !== 'business') return <AidQuestion />;
  // The long list of who qualifies is for the few businesses that think they do.
  return asks && <CheckField {...flag} label={t.protected.business} hint={flag.value && t.protectedHint} />;
}
