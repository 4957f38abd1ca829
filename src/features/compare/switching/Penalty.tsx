import type { ReactNode } from 'react';
import { Decimal, sum, ZERO } from '../../../engine/basics/money.ts';
import { largestPenalty } from '../../../engine/comparison/changeOfSupplier.ts';
import { useMessages } from '../../../i18n/language.ts';
import { readNumber } from '../../../input/number.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { Fact, Facts } from '../../../ui/Facts.tsx';
import { NumberField } from '../../../ui/form/fields.tsx';
import { switchMessages } from '../messages/switching.ts';
import type { Result } from '../result/result.ts';

const PAYMENT = { max: '100000000', decimals: 2, thousands: true, unit: '€' };

/** Distribution is the same with every supplier, so any bill that itemises it will do. With VAT. */
function monthlyDistribution({ quotes }: Result): Decimal | undefined {
  const lines = quotes
    .filter(({ standing }) => standing !== 'reference')
    .map(({ bill }) => bill?.lines.filter(({ component }) => component === 'distribution'))
    .find((found) => found?.length);
  return lines && sum(lines.map(({ amount, vatRate }) => amount.times(vatRate.plus(1)))).div(12);
}

function likelyPayment({ current, quotes }: Result): Decimal | undefined {
  const open = quotes.filter(({ offer, standing }) => !offer.own && standing !== 'reference');
  return [current, ...open]
    .find((quote) => quote?.bill)
    ?.bill?.gross.div(12)
    .round();
}

interface Props {
  result: Result;
  /** The term would be ended by signing for a regulated price, for which the law names no penalty. */
  unsettled: boolean;
}

/** The most that leaving an unregulated fixed term early can cost. */
export function Penalty({ result, unsettled }: Props): ReactNode {
  const t = useMessages(switchMessages).penalty;
  const { format, scenario } = result;
  const [typed, setTyped] = useDraft<string | undefined>('switching-payment', undefined);
  const likely = likelyPayment(result);
  const text = typed ?? (likely ? format.typed(likely) : '');
  const { value, problem } = readNumber(text, PAYMENT);
  const distribution = monthlyDistribution(result);
  const penalty = value && largestPenalty(value, distribution ?? ZERO).toDecimalPlaces(0, Decimal.ROUND_UP);
  return (
    <div className="space-y-2">
      <h3>{t.title}</h3>
      <p className="text-sm">
        {unsettled && t.unsettled} {t.rule[scenario.customer]}
      </p>
      <NumberField
        label={t.payment}
        unit="€"
        value={text}
        onChange={setTyped}
        hint={typed === undefined && likely && t.guessed}
        problem={text ? problem : undefined}
      />
      {penalty && (
        <Facts>
          <Fact
            name="largest-penalty"
            label={t.largest[scenario.customer]}
            value={penalty}
            note={distribution && t.less(format.money(distribution, 0))}
          >
            {(distribution ? t.about : t.under)(format.money(penalty, 0))}
          </Fact>
        </Facts>
      )}
    </div>
  );
}
