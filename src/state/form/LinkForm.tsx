/** One form for the whole app, so that what is typed on one screen is still there on the next. */
import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { FormProvider, useController, useForm, useWatch } from 'react-hook-form';
import type { Problem } from '../../input/reading.ts';
import type { Link, ParameterName } from '../link/parameters.ts';
import { useAddressBar } from './useAddressBar.ts';
import { type FormReading, readTexts, type Texts, textsOf } from './fieldTexts.ts';

export interface LinkState extends FormReading {
  texts: Texts;
  /** Writes into several fields at once. '' restores a field's default. */
  setTexts: (texts: Partial<Texts>) => void;
}

export const LinkContext = createContext<LinkState | undefined>(undefined);

export function LinkForm({ initial, children }: { initial: Texts; children: ReactNode }): ReactNode {
  const form = useForm<Texts>({ defaultValues: initial });
  const { control, setValue, reset } = form;
  const texts = useWatch({ control }) as Texts;
  const state = useMemo<LinkState>(
    () => ({
      ...readTexts(texts),
      texts,
      setTexts: (next) => Object.entries(next).forEach(([name, text]) => setValue(name as ParameterName, text)),
    }),
    [texts, setValue],
  );
  useAddressBar(state, (link: Link) => reset(textsOf(link)));
  return (
    <FormProvider {...form}>
      <LinkContext value={state}>{children}</LinkContext>
    </FormProvider>
  );
}

export function useLink(): LinkState {
  const state = useContext(LinkContext);
  if (!state) throw new Error('useLink needs a LinkForm above it');
  return state;
}

export interface Bound<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
  problem?: Problem;
}

/** Props that tie a control of `ui/fields` to a link parameter. */
export function useField(name: ParameterName): Bound<string> {
  const { field } = useController<Texts>({ name });
  return { name, value: field.value, onChange: field.onChange, problem: useLink().problems[name] };
}

export function useFlag(name: ParameterName, byDefault = false): Bound<boolean> {
  const { value, onChange } = useField(name);
  return { name, value: value ? value === '1' : byDefault, onChange: (on) => onChange(on ? '1' : '0') };
}
