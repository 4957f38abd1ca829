import type { ReactNode } from 'react';
import { ConsumptionField } from '../../../state/fields/ConsumptionField.tsx';
import { CustomerField, ProtectedField } from '../../../state/fields/customerFields.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { TYPICAL_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { optionsOf } from '../../../ui/form/fields.tsx';
import { OwnFolds } from './OwnFolds.tsx';

const USUAL_PROFILE = { cooking: 'cooking', hotWater: 'cooking', heating: 'heating' };

function Presets(): ReactNode {
  const t = useMessages(compareMessages);
  const format = useFormat();
  const { link, setTexts } = useLink();
  return (
    <div role="group" aria-label={t.presets} className="grid grid-cols-3 gap-2">
      {optionsOf(t.preset).map(({ value: preset, label }) => (
        <button
          key={preset}
          type="button"
          aria-pressed={
            link.kwh === TYPICAL_KWH[preset] && (link.profile ?? USUAL_PROFILE[preset]) === USUAL_PROFILE[preset]
          }
          onClick={() => {
            const profile = preset === 'hotWater' ? 'cooking' : '';
            setTexts({ kwh: format.typed(TYPICAL_KWH[preset]), unit: '', profile, months: '', measuredDays: '' });
          }}
          className="button flex-col border-line px-1 leading-tight aria-pressed:border-accent aria-pressed:bg-sunken"
        >
          {label} <span className="text-xs font-normal text-muted">{format.quantity(TYPICAL_KWH[preset], 'kWh')}</span>
        </button>
      ))}
    </div>
  );
}

export function Question(): ReactNode {
  const t = useMessages(compareMessages);
  const household = useLink().link.customer !== 'business';
  return (
    <div className="card space-y-3 pb-1 sm:pb-2 print:hidden">
      <h1>{t.question}</h1>
      <CustomerField />
      <ConsumptionField large />
      {household && <Presets />}
      <ProtectedField />
      <OwnFolds />
    </div>
  );
}
