import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { ADVANCES_A_YEAR } from '../../../engine/advance/billingYear.ts';
import { kwhFromAdvances } from '../../../engine/advance/kwhFromAdvances.ts';
import { pricesOf } from '../../../engine/advance/prices.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { compare } from '../../../engine/comparison/compare.ts';
import { conclude } from '../../../engine/comparison/conclusion.ts';
import { TYPICAL_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { buyerOf } from '../../../state/form/scenario.ts';
import { ADVANCE_RULE } from '../../../state/link/advanceParameters.ts';
import { useCurrentId } from '../../../state/saved/currentOffer.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useOwnOffers } from '../../../state/useOwnOffers.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import { homeEstimateMessages } from '../messages/homeEstimate.ts';

/** Its field is not the link's: an advance cannot be judged by the consumption that was guessed from it. */
export function KwhFromAdvance(): ReactNode {
  const t = useMessages(homeEstimateMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const today = useToday();
  const { link: typed, texts, setTexts } = useLink();
  const [text, setText] = useDraft('home-advance', texts.advanceAmount);
  const { value, problem } = readNumber(text, ADVANCE_RULE);
  const currentId = useCurrentId();
  // The search bills many years, so no key waits for it.
  const [link, own, amount] = [
    useDeferredValue(typed),
    useDeferredValue(useOwnOffers()),
    useDeferredValue(value?.toFixed()),
  ];
  const count = Number(link.advanceCount ?? ADVANCES_A_YEAR[link.customer ?? 'household']);

  const range = useMemo(() => {
    if (amount === undefined) return undefined;
    const buyer = { ...buyerOf(link, today), prices: today };
    const typical = compare(
      catalogue,
      { ...buyer, yearlyKwh: TYPICAL_KWH.hotWater, current: currentId },
      own.filter(({ id }) => id === currentId),
    );
    const { paid, withAid } = pricesOf(conclude(catalogue, typical, link.protected !== undefined)) ?? {};
    const prices = [
      ...(paid ? [{ offer: paid.offer, protected: typical.scenario.protected }] : []),
      ...(withAid ? [{ offer: withAid.offer, protected: true }] : []),
    ];
    return kwhFromAdvances(catalogue, prices, buyer, new Decimal(amount).times(count));
  }, [amount, count, link, own, currentId, catalogue, today]);

  return (
    <div className="space-y-2">
      <NumberField
        label={t.advance}
        unit="€"
        value={text}
        onChange={setText}
        problem={text.trim() ? problem : undefined}
      />
      <p
        role="status"
        data-figure={range && 'rough-kwh'}
        data-value={range?.middle.toFixed()}
        data-low={range?.low.toFixed()}
        data-high={range?.high.toFixed()}
        className="text-sm empty:hidden"
      >
        {amount &&
          (range ? t.rough(`${format.number(range.low)}–${format.quantity(range.high, 'kWh')}`, count) : t.noRough)}
      </p>
      {range && (
        <button
          type="button"
          className="button"
          onClick={() => setTexts({ kwh: format.typed(range.middle), unit: '' })}
        >
          {t.useMiddle(format.quantity(range.middle, 'kWh'))}
        </button>
      )}
    </div>
  );
}
