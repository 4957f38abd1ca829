import { type ReactNode, useRef } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { amountIn, type Unit, UNIT_SYMBOLS, UNITS } from '../../input/consumption.ts';
import { NumberField } from '../../ui/form/fields.tsx';
import { conversionOf } from '../form/fieldTexts.ts';
import { useField, useLink } from '../form/LinkForm.tsx';
import { scaledFromDays } from '../form/scenario.ts';
import { useLoading } from '../loading.ts';

/** Keeps the echo's line in the loading state, so that nothing moves when the app takes over. */
const NO_ECHO_YET = { problem: undefined, hint: '\u00a0' };

/** Yearly consumption in any unit. It echoes how it read the text. */
export function ConsumptionField({ large }: { large?: boolean }): ReactNode {
  const t = useMessages(fieldMessages);
  const format = useFormat();
  const { link, problems, consumption, setTexts } = useLink();
  const field = useField('kwh');
  const loading = useLoading();
  const typedByHand = useRef<string>(undefined);

  // A number just typed was meant in the unit chosen next; any other is converted.
  function changeUnit(unit: Unit): void {
    const convert = consumption && typedByHand.current !== field.value;
    setTexts(convert ? { unit, kwh: format.typed(amountIn(unit, consumption.kwh, conversionOf(link))) } : { unit });
  }

  const unconverted = consumption?.unit === 'm3' && (problems.correction ?? problems.calorific);
  const amounts = consumption &&
    !unconverted && [
      ...(consumption.unit === 'kwh' ? [] : [format.quantity(consumption.amount, UNIT_SYMBOLS[consumption.unit], 6)]),
      format.quantity(consumption.kwh, 'kWh', 6),
    ];
  const days = scaledFromDays(link);
  const remarks = [
    link.customer === 'business' && link.points && t.firstPoint,
    days && t.scaled(days),
    link.profile && t.spreadAs(t.profiles[link.profile].toLowerCase()),
  ];
  return (
    <NumberField
      {...field}
      name="consumption"
      label={t.consumption}
      large={large}
      hideLabel={large}
      hint={amounts ? t.readAs(amounts.join(' = '), remarks.filter(Boolean).join(', ')) : undefined}
      {...(loading && NO_ECHO_YET)}
      onChange={(text) => {
        typedByHand.current = text;
        field.onChange(text);
      }}
      unit={
        <select
          name="unit"
          aria-label={t.unit}
          value={link.unit ?? 'kwh'}
          onChange={(event) => changeUnit(event.target.value as Unit)}
          className={`control w-auto shrink-0 ${large ? 'h-14 text-lg' : ''}`}
        >
          {UNITS.map((unit) => (
            <option key={unit} value={unit}>
              {UNIT_SYMBOLS[unit]}
            </option>
          ))}
        </select>
      }
    />
  );
}
