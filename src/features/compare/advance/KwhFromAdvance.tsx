import { type ReactNode, useMemo } from 'react';
import { ADVANCES_A_YEAR } from '../../../engine/advance/billingYear.ts';
import { kwhFromAdvances } from '../../../engine/advance/kwhFromAdvances.ts';
import { possiblePrices } from '../../../engine/advance/todaysPrice.ts';
import { Decimal } from '../../../engine/basics/money.ts';
import { TYPICAL_KWH } from '../../../engine/consumption/typicalHomes.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { ADVANCE_RULE } from '../../../state/link/advanceParameters.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import { homeEstimateMessages } from '../messages/homeEstimate.ts';
import { usePayer } from '../result/usePayer.ts';

/** Its field is not the link's: an advance cannot be judged by the consumption that was guessed from it. */
export function KwhFromAdvance(): ReactNode {
  const t = useMessages(homeEstimateMessages);
  const format = useFormat();
  const catalogue = useCatalogue();
  const { link, texts, setTexts } = useLink();
  const [text, setText] = useDraft('home-advance', texts.advanceAmount);
  const { value, problem } = readNumber(text, ADVANCE_RULE);
  const { payer, aidAnswered } = usePayer(TYPICAL_KWH.hotWater);
  const amount = value?.toFixed();
  const count = Number(link.advanceCount ?? ADVANCES_A_YEAR[link.customer ?? 'household']);

  const range = useMemo(() => {
    if (amount === undefined) return undefined;
    const buyer = { ...payer.input, prices: payer.input.today };
    return kwhFromAdvances(
      catalogue,
      possiblePrices(catalogue, payer, aidAnswered),
      buyer,
      new Decimal(amount).times(count),
    );
  }, [amount, count, payer, aidAnswered, catalogue]);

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
