import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import type { Scenario } from '../../../engine/consumption/scenario.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { priceListMessages } from '../messages/screen.ts';
import { ownTariff } from './ownTariff.ts';

const RATE_DECIMALS = { estimated: 4, exact: 5 };

/** The visitor's tariff in one offer, its monthly fee and its price per kWh. */
export function OwnPrice({ quote, scenario }: { quote: Quote; scenario: Scenario }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const own = ownTariff(useCatalogue().taxes, quote, scenario);
  if ('code' in own) return <span className="block text-sm text-muted">{word(wording, own)}</span>;
  const { low, high } = own.energy;
  const { estimated, exact } = RATE_DECIMALS;
  // A range is rounded outwards, so that it holds the one computed.
  const ends = [
    low.toDecimalPlaces(estimated, Decimal.ROUND_FLOOR),
    high.toDecimalPlaces(estimated, Decimal.ROUND_CEIL),
  ];
  const rate = low.eq(high)
    ? format.number(low, exact, exact)
    : ends.map((end) => format.number(end, estimated)).join('–');
  return (
    <span className="flex flex-wrap items-baseline gap-x-3 text-sm tabular-nums">
      {own.tariff && (
        <span className="badge">
          <span className="sr-only">{names.tariff} </span>
          {own.tariff}
        </span>
      )}{' '}
      <span>
        <strong>{format.number(own.fee, 2, 2)}</strong> {t.fee}
      </span>{' '}
      <span className="min-w-0">
        <strong>{rate}</strong> {t.energy}
      </span>
    </span>
  );
}
