import { type ReactNode, useState } from 'react';
import { isEnergy } from '../../../../engine/invoice/printed/printed.ts';
import { useMessages } from '../../../../i18n/language.ts';
import type { LineField, SheetLine } from '../../../../input/invoice/sheet.ts';
import { bind, type Form } from '../../../../ui/form/binding.ts';
import { NumberField, optionsOf, SelectField } from '../../../../ui/form/fields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { lineProblems } from '../sheetTexts.ts';
import { SourceNote } from './SourceNote.tsx';

interface Props {
  line: SheetLine;
  /** With nothing, the line is removed. */
  onChange: (line: SheetLine | undefined) => void;
}

/** A line that came whole is folded into its figures; one that lacks any shows its fields. */
export function LineFields({ line, onChange }: Props): ReactNode {
  const t = useMessages(copyMessages);
  const { component, per, quantity, rate, amount, source } = line;
  const [folded] = useState(Boolean(quantity && rate && amount));
  const problems = lineProblems(line);
  const form: Form<LineField> = { texts: line, problems, setTexts: (texts) => onChange({ ...line, ...texts }) };
  const name = `${t.components[component]}, ${t.units[per]}`;
  const fields = (
    <div role="group" aria-label={name} className="space-y-2 py-2">
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] gap-2">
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
      <div className="grid grid-cols-3 gap-2 [&_input]:placeholder:text-xs">
        <NumberField {...bind(form, 'rate')} label={t.rate} signed={component === 'other'} />
        <NumberField
          {...bind(form, 'quantity')}
          label={t.quantities[isEnergy(line) ? 'kwh' : per]}
          placeholder={t.optional}
        />
        <NumberField
          {...bind(form, 'amount')}
          label={t.amount}
          signed={component === 'other'}
          placeholder={t.optional}
        />
      </div>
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
        <span className="min-w-0 flex-1 text-sm">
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
