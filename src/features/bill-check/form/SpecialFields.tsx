import type { ReactNode } from 'react';
import { priceChangeDays } from '../../../engine/invoice/invoice.ts';
import { isLastResort } from '../../../engine/lastResort/lastResort.ts';
import { useMessages } from '../../../i18n/language.ts';
import { DayField } from '../../../state/fields/DayField.tsx';
import { useField, useLink } from '../../../state/form/LinkForm.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { readsMeter } from '../request.ts';
import { type CheckState, messageFor } from '../useCheck.ts';

export function SpecialFields({ state }: { state: CheckState }): ReactNode {
  const t = useMessages(billCheckMessages);
  const { link, texts } = useLink();
  const { result: check, offer } = state;
  const meter = readsMeter(link);
  const name = meter ? 'changeReading' : 'changeKwh';
  const atChange = useField(name);
  const filled = [atChange.value, texts.changeOn, texts.removedFrom, texts.removedTo, texts.lockedOn].some(Boolean);
  return (
    <Fold title={t.special} openWhen={filled}>
      <div className="grid gap-3 lg:grid-cols-2">
        <DayField
          name="changeOn"
          label={t.fields.changeOn}
          fallback={check && priceChangeDays(check.invoice)[0]}
          refusal={messageFor(state, 'reading-day-outside', 'need-change-day')}
        />
        <NumberField
          {...atChange}
          label={t.fields[name]}
          hint={t.changeHint}
          unit={meter ? 'm³' : 'kWh'}
          problem={atChange.problem ?? messageFor(state, 'reading-out-of-range')}
        />
        <DayField name="removedFrom" label={t.fields.removedFrom} hint={t.removedHint} />
        <DayField
          name="removedTo"
          label={t.fields.removedTo}
          refusal={messageFor(state, 'removal-outside', 'gas-without-meter')}
        />
        {offer && isLastResort(offer) && (
          <DayField
            name="lockedOn"
            label={t.fields.lockedOn}
            hint={t.lockedHint}
            refusal={messageFor(state, 'lock-after-start')}
          />
        )}
      </div>
    </Fold>
  );
}
