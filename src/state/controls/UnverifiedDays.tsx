import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { Note } from '../../ui/Note.tsx';
import { useCatalogue } from '../useCatalogue.ts';

/** For a deadline counted in a year whose days of rest we have not verified. */
export function UnverifiedDays(): ReactNode {
  const { verifiedYears } = useCatalogue().daysOfRest;
  return <Note tone="warning">{useMessages(dayMessages).unverified(verifiedYears.join(', '))}</Note>;
}
