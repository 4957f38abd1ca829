import { memo, type ReactNode } from 'react';
import { TYPICAL_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { ConsumptionField } from '../../../state/fields/ConsumptionField.tsx';
import { CustomerField, ProtectedField } from '../../../state/fields/customerFields.tsx';
import { useLinkPart, useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { compareMessages } from '../messages/screen.ts';

const PRESETS = ['cooking', 'hotWater', 'heating'] as const;
const USUAL_PROFILE = { cooking: 'cooking', hotWater: 'cooking', heating: 'heating' };

function Presets(): ReactNode {
  const t = useMessages(compareMessages);
  const format = useFormat();
  const setTexts = useSetTexts();
  const pressed = useLinkPart(({ link }) =>
    PRESETS.find(
      (preset) => link.kwh === TYPICAL_KWH[preset] && (link.profile ?? USUAL_PROFILE[preset]) === USUAL_PROFILE[preset],
    ),
  );
  return (
    <div role="group" aria-label={t.presets} className="flex flex-wrap gap-2 compact:hidden">
      {PRESETS.map((preset) => (
        <button
          key={preset}
          type="button"
          aria-pressed={preset === pressed}
          onClick={() => {
            const profile = preset === 'hotWater' ? 'cooking' : '';
            setTexts({ kwh: format.typed(TYPICAL_KWH[preset]), unit: '', profile, months: '', measuredDays: '' });
          }}
          className="button min-h-10 grow basis-20 border-line px-1 leading-tight aria-pressed:border-accent aria-pressed:bg-sunken forced-colors:aria-pressed:border-4"
        >
          {t.preset[preset]}
        </button>
      ))}
    </div>
  );
}

export const Question = memo(function Question(): ReactNode {
  const t = useMessages(compareMessages);
  const household = useParameters('customer').customer !== 'business';
  return (
    <div className="card space-y-2 py-3 sm:py-4 print:hidden">
      <h1 className="text-xl sm:text-2xl compact:text-base">{t.question}</h1>
      <CustomerField />
      <ConsumptionField large />
      {household && <Presets />}
      <ProtectedField />
    </div>
  );
});
