import { type ReactNode, useState } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { MAX_LINES, type CopiedPeriod } from '../../../../input/invoice/transcript.ts';
import { useLink } from '../../../../state/form/LinkForm.tsx';
import { DateField } from '../../../../ui/form/DateField.tsx';
import type { FieldProps } from '../../../../ui/form/fields.tsx';
import { FieldRow } from '../../form/sharedFields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import type { Copy } from '../useCopy.ts';
import { blankLine, blankLines, replaced, withNextPeriod } from './edits.ts';
import { LineFields } from './LineFields.tsx';

/** The invoice's own first or last day stands in the field until it is edited. */
function EndField({ value, fallback = '', onChange, label }: FieldProps & { fallback?: string }): ReactNode {
  const [edited, setEdited] = useState(false);
  function edit(day: string): void {
    setEdited(true);
    onChange(day);
  }
  return <DateField label={label} value={value || (edited ? '' : fallback)} onChange={edit} />;
}

interface Props {
  period: CopiedPeriod;
  /** Its number, where it is one of several. */
  number?: number;
  full: boolean;
  onChange: (period: CopiedPeriod | undefined) => void;
}

function Period({ period, number, full, onChange }: Props): ReactNode {
  const t = useMessages(copyMessages);
  const { link } = useLink();
  const { lines } = period;
  const blank = lines.every(({ component, rate, amount }) => component === 'bundled' && !rate && !amount);
  const itemise = (): void => onChange({ ...period, lines: blankLines('itemised', link.customer === 'business') });
  return (
    <fieldset className="min-w-0">
      <legend className="pb-1 font-semibold">{number ? t.period(number) : t.rates}</legend>
      {(number || period.from || period.to) && (
        <div className="pb-2">
          <FieldRow>
            <EndField
              label={t.from}
              value={period.from}
              fallback={link.from}
              onChange={(from) => onChange({ ...period, from })}
            />
            <EndField
              label={t.to}
              value={period.to}
              fallback={link.to}
              onChange={(to) => onChange({ ...period, to })}
            />
          </FieldRow>
        </div>
      )}
      {lines.map((line, index) => (
        <LineFields
          key={index}
          line={line}
          onChange={(next) => onChange({ ...period, lines: replaced(lines, index, next) })}
        />
      ))}
      <div className="flex flex-wrap gap-2 pt-1">
        {blank && (
          <button type="button" className="button" onClick={itemise}>
            {t.itemise}
          </button>
        )}
        <button
          type="button"
          className="button"
          disabled={full}
          onClick={() => onChange({ ...period, lines: [...lines, blankLine('other', 'once')] })}
        >
          {t.addLine}
        </button>
        {number && (
          <button type="button" className="button" onClick={() => onChange(undefined)}>
            {t.removePeriod}
          </button>
        )}
      </div>
    </fieldset>
  );
}

export function RateFields({ copy: { transcript, setTranscript } }: { copy: Copy }): ReactNode {
  const t = useMessages(copyMessages);
  const { link } = useLink();
  const { periods } = transcript;
  const count = periods.reduce((total, { lines }) => total + lines.length + 1, 0);
  const set = (next: CopiedPeriod[]): void => setTranscript({ ...transcript, periods: next });
  return (
    <>
      {periods.map((period, index) => (
        <Period
          key={index}
          period={period}
          number={periods.length > 1 ? index + 1 : undefined}
          full={count >= MAX_LINES}
          onChange={(next) => set(replaced(periods, index, next))}
        />
      ))}
      <button
        type="button"
        className="button"
        disabled={count + periods.at(-1)!.lines.length >= MAX_LINES}
        onClick={() => set(withNextPeriod(periods, link))}
      >
        {t.addPeriod}
      </button>
      <p className="text-sm text-muted">{t.ratesHint}</p>
    </>
  );
}
