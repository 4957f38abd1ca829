import { type ReactNode, useState } from 'react';
import { isEnergy, isNamedPart } from '../../../../engine/invoice/printed/printed.ts';
import { useMessages } from '../../../../i18n/language.ts';
import { OTHER_RATES } from '../../../../input/invoice/amounts/vat.ts';
import type { LineField, CopiedLine } from '../../../../input/invoice/transcript.ts';
import { bind, type Form } from '../../../../ui/form/binding.ts';
import { NumberField, optionsOf, SelectField } from '../../../../ui/form/fields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { lineProblems } from '../transcriptTexts.ts';
import { SourceNote } from './SourceNote.tsx';

interface Props {
  line: CopiedLine;
  /** With nothing, the line is removed. */
  onChange: (line: CopiedLine | undefined) => void;
}

/** A line that came whole is folded into its figures; one that lacks any shows its fields. */
export function LineFields({ line, onChange }: Props): ReactNode {
  const t = useMessages(copyMessages);
  const { component, per, quantity, rate, amount, source } = line;
  const [folded] = useState(Boolean(quantity && rate && amount));
  const problems = lineProblems(line);
  const form: Form<LineField> = { texts: line, problems, setTexts: (texts) => onChange({ ...line, ...texts }) };
  const name = `${t.components[component]}, ${t.units[per]}`;
  const percents = new Set([...OTHER_RATES.map(String), ...(line.vat ? [line.vat] : [])]);
  const vatOptions = [
    { value: '', label: t.usualVat },
    ...[...percents].map((value) => ({ value, label: `${value}\u00a0%` })),
  ];
  const fields = (
    <div role="group" aria-label={name} className="space-y-2 py-2">
      <div className="flex flex-wrap gap-2 [&>div]:flex-[1_1_6rem] [&>div:first-child]:flex-[2_1_14rem]">
        <SelectField
          hideLabel
          label={t.component}
          value={component}
          options={optionsOf(t.components)}
          onChange={(next) => onChange({ ...line, component: next })}
        />
        <SelectField
          hideLabel
          label={t.unit}
          value={per}
          options={optionsOf(t.units)}
          onChange={(next) => onChange({ ...line, per: next })}
        />
        <button
          type="button"
          className="button px-3"
          aria-label={t.removeLine(name)}
          onClick={() => onChange(undefined)}
        >
          ✕
        </button>
      </div>
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,5.5rem),1fr))] gap-2 [&_input]:placeholder:text-xs">
        <NumberField {...bind(form, 'rate')} label={t.rate[per]} signed={!isNamedPart(component)} />
        <NumberField
          {...bind(form, 'quantity')}
          label={t.quantities[isEnergy(line) ? 'kwh' : per]}
          placeholder={t.optional}
        />
        <NumberField
          {...bind(form, 'amount')}
          label={t.amount}
          signed={!isNamedPart(component)}
          placeholder={t.optional}
        />
      </div>
      {(!isNamedPart(component) || line.vat) && (
        <SelectField
          label={t.vat}
          value={line.vat ?? ''}
          options={vatOptions}
          onChange={(vat) => onChange({ ...line, vat })}
        />
      )}
    </div>
  );
  if (!folded) {
    return (
      <div className="border-t border-line">
        {fields}
        {source && <SourceNote source={source} />}
      </div>
    );
  }
  return (
    <details className="fold border-t border-line" open={Object.values(problems).some(Boolean) || undefined}>
      <summary>
        <span className="min-w-0 flex-1 text-sm wrap-anywhere">
          {t.components[component]}{' '}
          <span className="font-normal text-ink tabular-nums">
            {`${quantity}${isEnergy(line) ? '\u00a0kWh' : ''} × ${rate}\u00a0${t.units[per]}`}
            {amount && ` = ${amount}\u00a0€`}
          </span>
          {source && <SourceNote source={source} />}
        </span>
      </summary>
      {fields}
    </details>
  );
}
