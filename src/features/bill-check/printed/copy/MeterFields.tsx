import type { ReactNode } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { fieldMessages } from '../../../../i18n/messages/fieldLabels.ts';
import { METER_FIELDS, type MeterField, meterOf } from '../../../../input/invoice/sheet.ts';
import { TownField } from '../../../../state/fields/TownField.tsx';
import { Fold } from '../../../../ui/Fold.tsx';
import { bind, type Form } from '../../../../ui/form/binding.ts';
import { NumberField } from '../../../../ui/form/fields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { billCheckMessages } from '../../messages/screen.ts';
import { meterProblems } from '../sheetTexts.ts';
import type { Copy } from '../useCopy.ts';
import { replaced } from './edits.ts';
import { SourceNote } from './SourceNote.tsx';

const BLANK = meterOf(() => '');

export function MeterFields({ copy: { sheet, setSheet } }: { copy: Copy }): ReactNode {
  const t = useMessages(copyMessages);
  const { fields } = useMessages(billCheckMessages);
  const { correction, calorific } = useMessages(fieldMessages);
  const labels = {
    start: fields.readingStart,
    end: fields.readingEnd,
    m3: t.m3,
    correction,
    calorific,
    kwh: t.meterKwh,
  };
  const meters = sheet.meters.length > 0 ? sheet.meters : [BLANK];
  return (
    <Fold title={t.meter} openWhen={sheet.meters.length > 0}>
      {meters.map((meter, index) => {
        const form: Form<MeterField> = {
          texts: meter,
          problems: meterProblems(meter),
          setTexts: (texts) => setSheet({ ...sheet, meters: replaced(meters, index, { ...meter, ...texts }) }),
        };
        // The volume is asked for only where no readings give it.
        const names = METER_FIELDS.filter((name) => name !== 'm3' || meter.m3 || !(meter.start || meter.end));
        return (
          <div key={index} className="space-y-1">
            <div className="grid grid-cols-2 items-end gap-3">
              {names.map((name) => (
                <NumberField key={name} {...bind(form, name)} name={`meter-${name}`} label={labels[name]} />
              ))}
            </div>
            {meter.source && <SourceNote source={meter.source} />}
          </div>
        );
      })}
      <TownField />
    </Fold>
  );
}
