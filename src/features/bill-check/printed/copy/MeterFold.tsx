import type { ReactNode } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { METER_FIELDS, type MeterField, meterOf } from '../../../../input/invoice/transcript.ts';
import { TownField } from '../../../../state/fields/TownField.tsx';
import { useFlag } from '../../../../state/form/LinkForm.tsx';
import { Fold } from '../../../../ui/Fold.tsx';
import { bind, type Form } from '../../../../ui/form/binding.ts';
import { CheckField } from '../../../../ui/form/fields.tsx';
import { MeterFields } from '../../form/sharedFields.tsx';
import { copyMessages } from '../../messages/copy.ts';
import { meterProblems } from '../transcriptTexts.ts';
import type { Copy } from '../useCopy.ts';
import { replaced } from './edits.ts';
import { SourceNote } from './SourceNote.tsx';

const BLANK = meterOf(() => '');

export function MeterFold({ copy: { transcript, setTranscript } }: { copy: Copy }): ReactNode {
  const t = useMessages(copyMessages);
  const replacement = useFlag('meterReplaced');
  const meters = transcript.meters.length > 0 ? transcript.meters : [BLANK];
  return (
    <Fold title={t.meter} openWhen={transcript.meters.length > 0}>
      {meters.map((meter, index) => {
        const form: Form<MeterField> = {
          texts: meter,
          problems: meterProblems(meter),
          setTexts: (texts) =>
            setTranscript({ ...transcript, meters: replaced(meters, index, { ...meter, ...texts }) }),
        };
        // The volume is asked for only where no readings give it.
        const names = METER_FIELDS.filter((name) => name !== 'm3' || meter.m3 || !(meter.start || meter.end));
        return (
          <div key={index} className="space-y-1">
            <MeterFields
              fields={Object.fromEntries(names.map((name) => [name, { ...bind(form, name), name: `meter-${name}` }]))}
            />
            {meter.source && <SourceNote source={meter.source} />}
          </div>
        );
      })}
      {meters.length > 1 && <CheckField {...replacement} label={t.meterReplaced} />}
      <TownField />
    </Fold>
  );
}
