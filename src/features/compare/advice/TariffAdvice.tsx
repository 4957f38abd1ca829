import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { extraCost, type TariffAdvice as Advice, tariffAdvice } from '../../../engine/comparison/tariffAdvice.ts';
import { referenceReason } from '../../../engine/prices/offer.ts';
import { useMessages } from '../../../i18n/language.ts';
import { TariffSelect } from '../../../state/fields/pricingFields.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { joinPoints, splitPoints } from '../../../state/form/pointTexts.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { type FieldProps, SelectField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { compareMessages } from '../messages/screen.ts';
import { tariffAdviceMessages } from '../messages/tariffAdvice.ts';
import type { Result } from '../result/result.ts';
import { ChangeRules } from './ChangeRules.tsx';
import { ListAdvice } from './ListAdvice.tsx';
import { Warnings } from './Warnings.tsx';

/** The agreed tariff of the supply point at this place among those priced. */
function useTariffOf(index: number): Pick<FieldProps, 'value' | 'onChange'> {
  const { texts, setTexts } = useLink();
  const others = splitPoints(texts.points);
  const point = others.filter(({ kwh }) => kwh.trim() !== '')[index - 1];
  if (!point) return { value: texts.tariff, onChange: (tariff) => setTexts({ tariff }) };
  return {
    value: point.tariff,
    onChange: (tariff) => setTexts({ points: joinPoints(others.map((it) => (it === point ? { ...it, tariff } : it))) }),
  };
}

function Lists({ advices, result }: { advices: Advice[]; result: Result }): ReactNode {
  return (
    <ul className="grid gap-x-8 gap-y-3 md:grid-cols-2">
      {advices.map((advice) => (
        <ListAdvice key={advice.quote.offer.id} advice={advice} result={result} />
      ))}
    </ul>
  );
}

export default function TariffAdvice({ result: latest }: { result: Result }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { points } = useMessages(compareMessages);
  const { taxes } = useCatalogue();
  // A dozen more bills must not hold up the totals while the visitor types.
  const result = useDeferredValue(latest);
  const [chosen, setChosen] = useState(0);
  const index = chosen < result.points.length ? chosen : 0;
  const tariff = useTariffOf(index);
  const advices = useMemo(
    () => result.quotes.flatMap(({ offer }) => tariffAdvice(taxes, offer, result.points[index]!) ?? []),
    [result, taxes, index],
  );
  // A household that has not said whether it has aid may be on the aided list.
  const aidUnknown = useLink().link.protected === undefined && result.scenario.customer === 'household';
  const open = advices.filter(
    ({ quote }) =>
      quote.standing !== 'reference' ||
      (aidUnknown && referenceReason(quote.list, result.scenario) === 'only-for-protected'),
  );
  const others = advices.filter((advice) => !open.includes(advice));
  const belowBand = advices.some(
    ({ agreed, alternatives }) =>
      agreed.fit === 'below-band' ||
      alternatives.some((it) => it.fit === 'below-band' && extraCost(it, agreed, 'net').low.lt(0)),
  );
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        {result.points.length > 1 && (
          <SelectField
            label={points.point}
            value={String(index)}
            onChange={(value) => setChosen(Number(value))}
            options={result.points.map((_, at) => ({ value: String(at), label: points.name(at + 1) }))}
          />
        )}
        <TariffSelect {...tariff} />
      </div>
      {!tariff.value && <p className="text-sm">{t.choose}</p>}
      {belowBand && <Note tone="warning">{t.belowBand}</Note>}
      {advices.length === 0 && <p>{t.none}</p>}
      {open.length > 0 && <Lists advices={open} result={result} />}
      {others.length > 0 && (
        <Fold keep title={t.others} openWhen={open.length === 0} className="text-sm">
          <Lists advices={others} result={result} />
        </Fold>
      )}
      <ChangeRules result={result} />
      <Warnings result={result} />
    </>
  );
}
