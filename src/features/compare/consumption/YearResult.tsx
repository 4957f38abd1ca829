import { type ReactNode, useMemo, useState } from 'react';
import { PROFILE_NAMES, type ProfileName } from '../../../engine/basics/catalogue.ts';
import type { Decimal } from '../../../engine/basics/money.ts';
import { matchingBand, standardBands } from '../../../engine/consumption/bands.ts';
import { type MeasuredYear, measuredYear } from '../../../engine/consumption/measuredYear.ts';
import type { Measured } from '../../../engine/consumption/meterReadings.ts';
import { oddYear } from '../../../engine/consumption/plausibility.ts';
import { yearOnYear } from '../../../engine/consumption/yearOnYear.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { isBulk, isVolume, type GasUnit, toKwh } from '../../../input/measurements/units.ts';
import { ConversionFold } from '../../../state/fields/TownFold.tsx';
import { conversionOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { NamedFigure } from '../../../ui/Facts.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { SelectField } from '../../../ui/form/fields.tsx';
import { Question } from '../../../ui/Question.tsx';
import { Table } from '../../../ui/Table.tsx';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { LastYear } from './LastYear.tsx';
import { MonthBars } from './MonthBars.tsx';
import { UseYear } from './UseYear.tsx';

interface Props {
  measured: Measured[];
  /** The same on their real days, with what a table held of the year before. */
  history: Measured[];
  unit: GasUnit;
  /** Monthly figures have no real dates. */
  dated: boolean;
  /** The visitor has said that an unlikely year is right. */
  confirmed?: boolean;
  onConfirm: () => void;
}

/** Below this part of a year's consumption, the model says more than the meter. */
const ROUGH_BELOW = '0.25';

function MonthTable({ year, dated }: { year: MeasuredYear; dated: boolean }): ReactNode {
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

export function YearResult({ measured, history, unit, dated, confirmed, onConfirm }: Props): ReactNode {
  const t = useMessages(ownConsumptionMessages);
  const fields = useMessages(fieldMessages);
  const format = useFormat();
  const { profiles } = useCatalogue();
  const { link, problems } = useLink();
  const { town, correction, calorific, profile: linked, customer = 'household' } = link;
  const [profile, setProfile] = useState<ProfileName | undefined>(linked);
  const { year, compared } = useMemo(() => {
    const conversion = conversionOf({ town, correction, calorific });
    const inKwh = (amount: Decimal): Decimal => toKwh(amount, unit, conversion);
    const latest = measuredYear(profiles, measured, { profile, toKwh: inKwh });
    return { year: latest, compared: yearOnYear(profiles, history, { profile: latest.profile, toKwh: inKwh }) };
  }, [profiles, measured, history, profile, unit, town, correction, calorific]);
  const { yearlyKwh, measuredKwh, measuredDays, period, share } = year;
  const refused = isVolume(unit) && Boolean(problems.correction ?? problems.calorific);
  const odd = !refused && !confirmed && oddYear(yearlyKwh, customer, isBulk(unit));
  if (odd) {
    return (
      <Question
        name={`year-${odd}`}
        text={t.oddYear[odd](format.quantity(yearlyKwh, 'kWh'))}
        answers={[{ label: t.answers.confirm, give: onConfirm }]}
      />
    );
  }
  const [measuredTariff, tariff] = [measuredKwh, yearlyKwh].map(
    (kwh) => matchingBand(standardBands(customer), kwh)?.tariff,
  );
  const remarks = [
    t.measured(format.quantity(measuredKwh, 'kWh'), dated ? format.period(period) : undefined),
    measured[0]!.from < period.from && t.latest,
    share && t.scaled(measuredDays, format.percent(share.toDecimalPlaces(3))),
    share && t.estimatedBars,
    share?.lt(ROUGH_BELOW) && t.rough,
    share && measuredTariff && tariff && measuredTariff !== tariff && t.movedTariff(measuredTariff, tariff),
  ];
  return (
    <div className="space-y-2 rounded-xl bg-sunken px-3 pt-3">
      {!refused && (
        <>
          <div className="flex flex-wrap items-center gap-3">
            <p>
              <NamedFigure
                name="own-kwh"
                value={yearlyKwh.toFixed()}
                as="strong"
                className="block text-xl tabular-nums sm:text-2xl"
              >
                {format.quantity(yearlyKwh, 'kWh')}
              </NamedFigure>{' '}
              {t.perYear} {share && <span className="badge bg-warning-soft text-warning">{t.estimate}</span>}
            </p>
            <MonthBars months={year.months} />
          </div>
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
          {compared && <LastYear compared={compared} yearlyKwh={yearlyKwh} />}
        </>
      )}
      <div>
        {!refused && <MonthTable year={year} dated={dated} />}
        {isVolume(unit) && <ConversionFold className="text-sm" openWhen={refused} />}
      </div>
    </div>
  );
}
