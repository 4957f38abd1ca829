import type { ReactNode } from 'react';
import { TYPICAL_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ConsumptionField } from '../../../state/fields/ConsumptionField.tsx';
import { CustomerField, ProtectedField } from '../../../state/fields/customerFields.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { optionsOf } from '../../../ui/form/fields.tsx';
import { compareMessages } from '../messages/screen.ts';

const USUAL_PROFILE = { cooking: 'cooking', hotWater: 'cooking', heating: 'heating' };

function Presets(): ReactNode {
  const t = useMessages(compareMessages);
  const format = useFormat();
  const { link, setTexts } = useLink();
  return (
    <div role="group" aria-label={t.presets} className="grid grid-cols-3 gap-2 compact:hidden">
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
          className="button min-h-10 border-line px-1 leading-tight aria-pressed:border-accent aria-pressed:bg-sunken"
        >
          {label}
        </button>
      ))}
    </div>
  );
}

export function Question(): ReactNode {
  const t = useMessages(compareMessages);
  const household = useLink().link.customer !== 'business';
  return (
    <div className="card space-y-2 py-3 sm:py-4 print:hidden">
      <h1 className="text-xl sm:text-2xl compact:text-base">{t.question}</h1>
      <CustomerField />
      <ConsumptionField large />
      {household && <Presets />}
      <ProtectedField />
    </div>
  );
}
