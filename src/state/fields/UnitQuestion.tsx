import type { ReactNode } from 'react';
import { Decimal } from '../../engine/basics/money.ts';
import { isPlausibleRate } from '../../engine/prices/typedPrice.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { ownOfferMessages } from '../../i18n/messages/ownOffers.ts';
import { netPrice, RATE_UNITS, typedPrice, writtenRateUnit } from '../../input/price.ts';
import { useSettled } from '../../ui/hooks/useSettled.ts';
import { Question } from '../../ui/Question.tsx';
import type { OfferForm } from '../form/offerForm.ts';

/** Asks about an unlikely rate once typing pauses, since every rate begins as "0,0", and offers the units that fit. */
export function UnitQuestion({ form: { values, texts, setTexts } }: { form: OfferForm }): ReactNode {
  const t = useMessages(ownOfferMessages);
  const format = useFormat();
  const { ownRate, ownUnit = 'kwh', ownVat: vatPercent } = values;
  const settled = useSettled(ownRate, 600) === ownRate;
  if (!ownRate || !settled || isPlausibleRate(new Decimal(ownRate))) return null;

  const typedIn = writtenRateUnit(texts.ownRate) ?? ownUnit;
  const typed = typedPrice(new Decimal(ownRate), { unit: typedIn, vatPercent });
  const likely = RATE_UNITS.filter((unit) => isPlausibleRate(netPrice(typed, { unit, vatPercent })));
  const answers = likely.map((unit) => ({
    label: t.meant(format.quantity(typed, t.units[unit], 7)),
    give: () => setTexts({ ownRate: format.typed(typed), ownUnit: unit === 'kwh' ? '' : unit }),
  }));
  return <Question text={t.doubt(format.quantity(typed, t.units[typedIn], 7))} answers={answers} />;
}
