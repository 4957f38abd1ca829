/** One form for the whole app, so that what is typed on one screen is still there on the next. */
import { createContext, type ReactNode, useContext, useLayoutEffect, useMemo, useState } from 'react';
import { createFormControl } from 'react-hook-form';
import { asFlag, bind, type Bound } from '../../ui/form/binding.ts';
import type { Link, ParameterName } from '../link/parameters.ts';
import { type FieldTexts, fieldTextsOf, type FormReading, readFieldTexts } from './fieldTexts.ts';
import { useAddressBar } from './useAddressBar.ts';

export interface LinkState extends FormReading {
  texts: FieldTexts;
  /** Writes into several fields at once. '' restores a field's default. */
  setTexts: (texts: Partial<FieldTexts>) => void;
}

export const LinkContext = createContext<LinkState | undefined>(undefined);

export function LinkForm({ initial, children }: { initial: FieldTexts; children: ReactNode }): ReactNode {
  // Only the values are watched, so the form needs none of the library's hooks.
  const [{ subscribe, setValue, reset }] = useState(() => createFormControl<FieldTexts>({ defaultValues: initial }));
  const [texts, showTexts] = useState(initial);
  useLayoutEffect(
    () => subscribe({ formState: { values: true }, callback: ({ values }) => showTexts({ ...values }) }),
    [subscribe],
  );
  const state = useMemo<LinkState>(
    () => ({
      ...readFieldTexts(texts),
      texts,
      setTexts: (next) => Object.entries(next).forEach(([name, text]) => setValue(name as ParameterName, text)),
    }),
    [texts, setValue],
  );
  useAddressBar(state, (link: Link) => reset(fieldTextsOf(link)));
  return <LinkContext value={state}>{children}</LinkContext>;
}

export function useLink(): LinkState {
  const state = useContext(LinkContext);
  if (!state) throw new Error('useLink needs a LinkForm above it');
  return state;
}

/** Props that tie a control to a link parameter. */
export function useField(name: ParameterName): Bound<string> {
  return bind(useLink(), name);
}

export function useFlag(name: ParameterName, byDefault = false): Bound<boolean> {
  const field = useField(name);
  return asFlag({ ...field, value: field.value || (byDefault ? '1' : '0') });
}
