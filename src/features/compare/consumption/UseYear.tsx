import type { ReactNode } from 'react';
import type { MeasuredYear } from '../../../engine/consumption/measuredYear.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';

/** Puts the year into the link, or takes its profile out again. */
export function UseYear({ year }: { year: MeasuredYear }): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const format = useFormat();
  const { link, setTexts } = useLink();
  const months = year.months.map(({ kwh }) => kwh.toFixed()).join();
  const inUse = link.months === months && !link.profile && link.kwh === year.yearlyKwh.toFixed();

  function toggle(): void {
    if (inUse) return setTexts({ profile: year.profile });
    const measuredDays = year.share ? String(year.measuredDays) : '';
    setTexts({ kwh: format.typed(year.yearlyKwh), unit: '', profile: '', months, measuredDays });
  }

  return (
    <div className="space-y-2">
      <button type="button" className={`button ${inUse ? '' : 'button-primary'}`} onClick={toggle}>
        {inUse ? t.dropProfile : t.use(format.quantity(year.yearlyKwh, 'kWh'))}
      </button>
      <p role="status" className="text-sm font-medium text-good">
        {inUse && t.inUse}
      </p>
    </div>
  );
}
