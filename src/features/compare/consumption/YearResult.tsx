import { type ReactNode, useMemo, useState } from 'react';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { ConversionFields } from '../../../state/fields/pricingFields.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { PROFILE_NAMES, type ProfileName } from '../../../engine/basics/catalogue.ts';
import type { Measured } from '../../../engine/consumption/meterReadings.ts';
import { type OwnYear, ownYear } from '../../../engine/consumption/measuredYear.ts';
import { m3ToKwh } from '../../../engine/consumption/m3ToKwh.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Unit } from '../../../input/consumption.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Table } from '../../../ui/Table.tsx';
import { UseYear } from './UseYear.tsx';

interface Props {
  measured: Measured[];
  unit: Unit;
  /** Monthly figures have no real dates. */
  dated: boolean;
}

/** Below this part of a year's consumption, the model says more than the meter. */
const ROUGH_BELOW = '0.25';

function MonthTable({ year, dated }: { year: OwnYear; dated: boolean }): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const rows = year.months.map(({ kwh, estimated }, index) => [
    format.monthName(index) + (estimated ? ` (${t.estimatedMonth})` : ''),
    format.quantity(kwh, 'kWh', 0),
  ]);
  return (
    <Fold title={t.byMonth} className="text-sm">
      <Table hideCaption caption={t.byMonth} head={[names.month, names.consumption]} rows={rows} />
      {dated && <p className="text-muted">{t.spread}</p>}
    </Fold>
  );
}

export function YearResult({ measured, unit, dated }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const fields = useMessages(fieldMessages);
  const format = useFormat();
  const { profiles } = useCatalogue();
  const { correction, calorific, profile: linked } = useLink().link;
  const [profile, setProfile] = useState<ProfileName | undefined>(linked);
  const year = useMemo(() => {
    const conversion = conversionOf({ correction, calorific });
    return ownYear(profiles, measured, {
      profile,
      toKwh: (amount) => (unit === 'm3' ? m3ToKwh(amount, conversion) : amount.times(unit === 'mwh' ? 1000 : 1)),
    });
  }, [profiles, measured, profile, unit, correction, calorific]);
  const { yearlyKwh, measuredKwh, measuredDays, period, share } = year;
  const remarks = [
    t.measured(format.quantity(measuredKwh, 'kWh'), dated ? format.period(period) : undefined),
    measured[0]!.from < period.from && t.latest,
    share && t.scaled(measuredDays, format.percent(share.toDecimalPlaces(3))),
    share?.lt(ROUGH_BELOW) && t.rough,
  ];
  return (
    <div className="space-y-2 rounded-xl bg-sunken px-3 pt-3">
      <p>
        <strong data-figure="own-kwh" data-value={yearlyKwh.toFixed()} className="text-2xl tabular-nums">
          {format.quantity(yearlyKwh, 'kWh')}
        </strong>{' '}
        {t.perYear} {share && <span className="badge bg-warning-soft text-warning">{t.estimate}</span>}
      </p>
      <p className="text-sm">{remarks.filter(Boolean).join(' ')}</p>
      {share && (
        <SelectField
          label={t.scaleBy}
          value={year.profile}
          onChange={setProfile}
          options={PROFILE_NAMES.map((value) => ({ value, label: fields.profiles[value] }))}
        />
      )}
      <UseYear year={year} />
      <div>
        <MonthTable year={year} dated={dated} />
        {unit === 'm3' && (
          <Fold title={t.conversion} className="text-sm">
            <ConversionFields />
          </Fold>
        )}
      </div>
    </div>
  );
}
