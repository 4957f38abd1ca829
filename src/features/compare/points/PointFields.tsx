import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { readConsumption } from '../../../input/consumption.ts';
import { ProfileSelect, TariffSelect } from '../../../state/fields/pricingFields.tsx';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import type { PointTexts } from '../../../state/form/pointTexts.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { pointMessages } from '../messages/points.ts';
import { compareMessages } from '../messages/screen.ts';

interface Props {
  number: number;
  point: PointTexts;
  onChange: (point: PointTexts) => void;
  onRemove: () => void;
}

export function PointFields({ number, point, onChange, onRemove }: Props): ReactNode {
  const t = useMessages(pointMessages);
  const buttons = useMessages(actionMessages);
  const fields = useMessages(fieldMessages);
  const format = useFormat();
  const name = useMessages(compareMessages).points.name(number);
  const { value, problem } = readConsumption(point.kwh, 'kwh', conversionOf(useLink().link));
  const blank = point.kwh.trim() === '';
  const bind = (field: keyof PointTexts) => ({
    value: point[field],
    onChange: (text: string) => onChange({ ...point, [field]: text }),
  });
  return (
    <div role="group" aria-label={name}>
      <NumberField
        {...bind('kwh')}
        label={name}
        problem={blank ? undefined : problem}
        hint={value ? fields.readAs(format.quantity(value.kwh, 'kWh')) : t.blank}
        unit={
          <>
            <span className="text-sm text-muted">kWh</span>
            <button type="button" className="button px-3" aria-label={`${buttons.remove}: ${name}`} onClick={onRemove}>
              {buttons.remove}
            </button>
          </>
        }
      />
      <Fold title={t.more} className="text-sm" openWhen={Boolean(point.tariff || point.profile)}>
        <TariffSelect {...bind('tariff')} />
        <ProfileSelect {...bind('profile')} />
      </Fold>
    </div>
  );
}
