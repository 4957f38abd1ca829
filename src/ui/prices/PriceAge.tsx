import type { ReactNode } from 'react';
import type { Day } from '../../engine/basics/calendar.ts';
import type { Freshness } from '../../engine/prices/offer.ts';
import type { Language } from '../../i18n/format.ts';
import { useFormat } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { formats } from '../../i18n/wording.ts';

interface Age {
  validFrom: Day;
  freshness: Freshness;
}

export function describeAge({ validFrom, freshness }: Age, language: Language): string {
  const t = terms[language];
  if (freshness === 'undated') return t.freshness.undated;
  return `${t.pricesFrom(formats[language].day(validFrom))}: ${t.freshness[freshness]}`;
}

/** Every price says how old it is. */
export function PriceAge(age: Age): ReactNode {
  const { language } = useFormat();
  const tone = age.freshness === 'may-be-outdated' ? 'font-medium text-warning' : 'text-muted';
  return <p className={`text-sm ${tone}`}>{describeAge(age, language)}</p>;
}
