import { createContext, useContext } from 'react';
import type { Format, Language } from './format.ts';
import { formats, type Messages } from './wording.ts';

export const LanguageContext = createContext<Language>('sk');

export function useMessages<T>(messages: Messages<T>): T {
  return messages[useContext(LanguageContext)];
}

export function useFormat(): Format {
  return useMessages(formats);
}
