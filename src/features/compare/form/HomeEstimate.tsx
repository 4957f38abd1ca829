import type { ReactNode } from 'react';
import { estimateYearlyKwh, RULE_OF_THUMB_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { useSetTexts } from '../../../state/form/LinkForm.tsx';
import { useDraft } from '../../../ui/drafts.ts';
import { CheckField, NumberField } from '../../../ui/form/fields.tsx';
import { KwhFromAdvance } from '../advance/KwhFromAdvance.tsx';
import { homeEstimateMessages } from '../messages/homeEstimate.ts';

export default function HomeEstimate(): ReactNode {
  const t = useMessages(homeEstimateMessages);
  const format = useFormat();
  const setTexts = useSetTexts();
  const [areaText, setAreaText] = useDraft('home-area', '100');
  const [peopleText, setPeopleText] = useDraft('home-people', '3');
  const [hotWater, setHotWater] = useDraft('home-hot-water', true);
  const [cooking, setCooking] = useDraft('home-cooking', true);
  const area = readNumber(areaText, { max: '100000', thousands: true, unit: 'm²' });
  const people = readNumber(peopleText, { max: '1000', decimals: 0 });
  const kwh =
    area.value && people.value && estimateYearlyKwh({ heatedM2: area.value, people: people.value, hotWater, cooking });
  const { perHeatedM2, hotWaterPerPerson, cookingPerPerson } = RULE_OF_THUMB_KWH;
  const inKwh = (amount: number): string => format.quantity(amount, 'kWh');
  return (
    <>
      <KwhFromAdvance />
      <p className="border-t border-line pt-3 font-medium">{t.byHome}</p>
      <div className="grid gap-3 sm:grid-cols-2">
        <NumberField label={t.area} unit="m²" value={areaText} onChange={setAreaText} problem={area.problem} />
        <NumberField label={t.people} value={peopleText} onChange={setPeopleText} problem={people.problem} />
        <CheckField label={t.hotWater} value={hotWater} onChange={setHotWater} />
        <CheckField label={t.cooking} value={cooking} onChange={setCooking} />
      </div>
      {kwh && (
        <button
          type="button"
          className="button button-primary"
          onClick={() =>
            setTexts({ kwh: format.typed(kwh), unit: '', profile: area.value?.isZero() ? 'cooking' : 'heating' })
          }
        >
          {t.use(format.quantity(kwh, 'kWh'))}
        </button>
      )}
      <p className="text-sm text-muted">
        {t.rule(inKwh(perHeatedM2), inKwh(hotWaterPerPerson), inKwh(cookingPerPerson))}
      </p>
    </>
  );
}
