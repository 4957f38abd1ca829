/** One form for the whole app, so that what is typed on one screen is still there on the next. */
import { createContext, type ReactNode, useContext, useMemo } from 'react';
import { type Control, useForm, useWatch } from 'react-hook-form';
import { asFlag, bind, type Bound } from '../../ui/form/binding.ts';
import { type Link, PARAMETER_NAMES, type ParameterName } from '../link/parameters.ts';
import { type FieldTexts, type FormReading, readFieldTexts } from './fieldTexts.ts';

/** Writes into several fields at once. '' restores a field's default. */
type SetTexts = (texts: Partial<FieldTexts>) => void;

/** The fields' texts, and what they mean. */
interface FormContent extends FormReading {
  texts: FieldTexts;
}

interface LinkState extends FormContent {
  setTexts: SetTexts;
}

/** Each subscriber asks about the same texts, so the last reading is kept. */
function rememberingReader(): (texts: FieldTexts) => FormContent {
  let last: FormContent | undefined;
  return (texts) => {
    if (!last || PARAMETER_NAMES.some((name) => texts[name] !== last?.texts[name])) {
      last = { ...readFieldTexts(texts), texts: { ...texts } };
    }
    return last;
  };
}

interface FormAccess {
  control: Control<FieldTexts>;
  read: (texts: FieldTexts) => FormContent;
  setTexts: SetTexts;
}

/** Its value never changes, so it renders nothing again: the hooks below subscribe to the form itself. */
const FormContext = createContext<FormAccess | undefined>(undefined);

export function LinkForm({ initial, children }: { initial: FieldTexts; children: ReactNode }): ReactNode {
  const { control, setValues } = useForm<FieldTexts>({ defaultValues: initial });
  const access = useMemo(() => ({ control, read: rememberingReader(), setTexts: setValues }), [control, setValues]);
  return <FormContext value={access}>{children}</FormContext>;
}

function useFormAccess(): FormAccess {
  const access = useContext(FormContext);
  if (!access) throw new Error('The link can only be used inside a LinkForm');
  return access;
}

/** For a component that only writes. No key renders it again. */
export function useSetTexts(): SetTexts {
  return useFormAccess().setTexts;
}

/**
 * Renders again only when the selected part differs, compared deeply. `select` runs when the form changes and not on
 * each render, so it must not read props or state.
 */
export function useLinkPart<Part>(select: (content: FormContent) => Part): Part {
  const { control, read } = useFormAccess();
  return useWatch({ control, compute: (texts: FieldTexts) => select(read(texts)) });
}

/** The valid values of a few parameters, in an object that stays the same until one of them changes. */
export function useParameters<Name extends ParameterName>(...names: Name[]): Pick<Link, Name> {
  return useLinkPart(({ link }) => Object.fromEntries(names.map((name) => [name, link[name]])) as Pick<Link, Name>);
}

/** The whole form, for what depends on all of it, as a result does. Every key renders its caller again. */
export function useLink(): LinkState {
  const content = useLinkPart((all) => all);
  const setTexts = useSetTexts();
  return useMemo(() => ({ ...content, setTexts }), [content, setTexts]);
}

/** Props that tie a control to a link parameter. */
export function useField(name: ParameterName): Bound<string> {
  const text = useWatch({ control: useFormAccess().control, name, exact: true });
  // One field's problem can come from another's text, such as its unit.
  const problems = useLinkPart((content) => content.problems);
  return bind({ texts: { [name]: text }, problems, setTexts: useSetTexts() }, name);
}

export function useFlag(name: ParameterName, byDefault = false): Bound<boolean> {
  const field = useField(name);
  return asFlag({ ...field, value: field.value || (byDefault ? '1' : '0') });
}
