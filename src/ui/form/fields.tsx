/** Labelled form controls. They hold no state: text comes in and goes out as it is typed. */
import { type InputHTMLAttributes, type ReactNode, type Ref, useId } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { problemMessages } from '../../i18n/messages/problems.ts';
import { word } from '../../i18n/wording.ts';
import type { Problem } from '../../input/reading.ts';

export interface FieldProps<Value = string> {
  label: string;
  name?: string;
  value: Value;
  onChange: (value: Value) => void;
  hint?: ReactNode;
  /** A reader's problem, or a message that is already worded. */
  problem?: Problem | string;
}

export interface Option<Value = string> {
  value: Value;
  label: string;
}

type ControlAttributes = Pick<InputHTMLAttributes<HTMLElement>, 'id' | 'aria-invalid' | 'aria-describedby'>;

interface FrameProps extends Pick<FieldProps, 'label' | 'hint' | 'problem'> {
  hideLabel?: boolean;
  children: (control: ControlAttributes) => ReactNode;
}

/** Ties a label, and a hint or a problem, to any control. */
export function FieldFrame({ label, hideLabel, hint, problem, children }: FrameProps): ReactNode {
  const id = useId();
  const problems = useMessages(problemMessages);
  const message = typeof problem === 'object' ? word(problems, problem) : problem;
  const note = message ?? hint;
  const shownNote = note && (
    <p id={`${id}-note`} className={`mt-1 text-sm ${message ? 'font-medium text-danger' : 'text-muted'}`}>
      {note}
    </p>
  );
  // A worded message is a screen's own refusal, which that screen announces.
  const announced = typeof problem === 'object';
  return (
    <div className="min-w-0">
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1 block text-sm font-medium'}>
        {label}
      </label>
      {children({ id, 'aria-invalid': message !== undefined, 'aria-describedby': note ? `${id}-note` : undefined })}
      <div aria-live="polite">{announced && shownNote}</div>
      {!announced && shownNote}
    </div>
  );
}

interface NumberFieldProps extends FieldProps {
  /** Its symbol, or a control that chooses it. */
  unit?: ReactNode;
  placeholder?: string;
  large?: boolean;
  /** For a number that may be negative. It gets the whole keyboard, because an iPhone's keypad has no minus. */
  signed?: boolean;
  hideLabel?: boolean;
  ref?: Ref<HTMLInputElement>;
}

/** The one number input. It is a text field, so nothing typed is reformatted or lost; `readNumber` reads it. */
export function NumberField({
  name,
  value,
  onChange,
  unit,
  placeholder,
  large,
  signed,
  ref,
  ...frame
}: NumberFieldProps): ReactNode {
  const symbol = typeof unit === 'string';
  return (
    <FieldFrame {...frame}>
      {(control) => (
        <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <input
            {...control}
            {...{ name, value, placeholder, ref }}
            aria-label={symbol ? `${frame.label} (${unit})` : undefined}
            onChange={(event) => onChange(event.target.value)}
            inputMode={signed ? 'text' : 'decimal'}
            autoComplete="off"
            spellCheck={false}
            size={1}
            className={`control w-auto grow tabular-nums ${large ? 'h-14 basis-32 text-3xl font-semibold' : 'basis-24'}`}
          />
          {symbol ? <span className="shrink-0 text-sm text-muted">{unit}</span> : unit}
        </div>
      )}
    </FieldFrame>
  );
}

interface TextFieldProps extends FieldProps {
  type?: 'text' | 'color';
  maxLength?: number;
  placeholder?: string;
  hideLabel?: boolean;
}

export function TextField({
  name,
  value,
  onChange,
  type,
  maxLength,
  placeholder,
  ...frame
}: TextFieldProps): ReactNode {
  return (
    <FieldFrame {...frame}>
      {(control) => (
        <input
          {...control}
          {...{ name, value, type, maxLength, placeholder }}
          onChange={(event) => onChange(event.target.value)}
          className="control"
        />
      )}
    </FieldFrame>
  );
}

interface ChoiceProps<Value> extends FieldProps<Value> {
  options: readonly Option<Value>[];
  hideLabel?: boolean;
}

export function SelectField<Value extends string>({
  name,
  value,
  onChange,
  options,
  ...frame
}: ChoiceProps<Value>): ReactNode {
  return (
    <FieldFrame {...frame}>
      {(control) => (
        <select
          {...control}
          {...{ name, value }}
          onChange={(event) => onChange(event.target.value as Value)}
          className="control"
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </FieldFrame>
  );
}

/** Radio buttons in one strip, for a few short options. The label is for screen readers. */
export function Segmented<Value extends string>({
  label,
  name,
  value,
  onChange,
  options,
}: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className="flex flex-wrap gap-1 rounded-xl bg-sunken p-1 has-disabled:opacity-60"
    >
      {options.map((option) => (
        <label key={option.value} className="segment">
          <input
            type="radio"
            name={name ?? id}
            value={option.value}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}

/** The strip with its label in sight, beside it. */
export function SegmentedField<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <span aria-hidden className="min-w-0 grow basis-24 text-sm leading-tight font-medium">
        {props.label}
      </span>
      <Segmented {...props} />
    </div>
  );
}

export function CheckField({ label, name, value, onChange, hint }: FieldProps<boolean>): ReactNode {
  const id = useId();
  return (
    <div>
      <label className="flex min-h-8 cursor-pointer items-center gap-3">
        <input
          type="checkbox"
          name={name}
          checked={value}
          onChange={(event) => onChange(event.target.checked)}
          aria-describedby={hint ? id : undefined}
          className="size-5 shrink-0 accent-accent"
        />
        <span className="min-w-0">{label}</span>
      </label>
      {hint && (
        <p id={id} className="pl-8 text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

/** Options in the order of a message group's keys. */
export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}
