import { type ReactNode, useMemo, useState } from 'react';
import { extraCost, type TariffAdvice as Advice, tariffAdvice } from '../../../engine/comparison/tariffAdvice.ts';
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
import { type Result, rowOf } from '../result/result.ts';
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

/** The offer that the visitor has or typed, where it has tariffs. Otherwise those that the answer leads with. */
function theirs(advices: readonly Advice[], result: Result): Advice[] {
  const { current, verdict } = result;
  const of = (...ids: (string | undefined)[]): Advice[] => advices.filter(({ quote }) => ids.includes(quote.offer.id));
  const leading = of(verdict.quote?.offer.id, rowOf(result, 'with-aid')?.offer.id);
  const firstOpen = advices.filter(({ quote }) => quote.standing === 'available').slice(0, 1);
  return [of(current?.offer.id), of('own'), leading, firstOpen].find((some) => some.length > 0) ?? [];
}

export default function TariffAdvice({ result }: { result: Result }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { points } = useMessages(compareMessages);
  const { taxes } = useCatalogue();
  const [chosen, setChosen] = useState(0);
  const index = chosen < result.points.length ? chosen : 0;
  const tariff = useTariffOf(index);
  const advices = useMemo(
    () => result.quotes.flatMap(({ offer }) => tariffAdvice(taxes, offer, result.points[index]!) ?? []),
    [result, taxes, index],
  );
  const open = theirs(advices, result);
  const others = advices.filter((advice) => !open.includes(advice));
  const belowBand = open.some(
    ({ agreed, alternatives }) =>
      agreed.fit === 'below-band' ||
      alternatives.some((it) => it.fit === 'below-band' && extraCost(it, agreed, 'net').low.lt(0)),
  );
  const own = result.current ?? result.quotes.find(({ offer }) => offer.id === 'own');
  const hasOnePrice = own?.bill && own.tariff === null;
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
      {advices.length > 0 && hasOnePrice && <p className="text-sm">{t.onePrice}</p>}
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
