import type { ReactNode } from 'react';
import { extraCost, type TariffAdvice } from '../../../engine/comparison/tariffAdvice.ts';
import { isSurchargeFree } from '../../../engine/prices/listPrice.ts';
import { between, certainPart, exactly, type Span, totalOf } from '../../../engine/prices/range.ts';
import { rounded } from '../../../i18n/format.ts';
import { useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { compareMessages } from '../messages/screen.ts';
import { tariffAdviceMessages } from '../messages/tariffAdvice.ts';
import type { Result } from '../result/result.ts';

interface Props {
  advice: TariffAdvice;
  result: Result;
}

type Option = TariffAdvice['alternatives'][number];

function costText(option: Option, extra: Span, { format, shown }: Result): string {
  const t = tariffAdviceMessages[format.language];
  const amount = format.span(totalOf(option, shown));
  const certain = certainPart(extra);
  if (certain.isZero()) return extra.exact ? t.same : t.aboutSame(amount);
  const size = extra.exact ? exactly(certain.abs()) : between(extra.low.abs(), extra.high.abs());
  return (certain.lt(0) ? t.less : t.more)(amount, format.span(size));
}

function breakEvenText({ breakEven, range }: Option, { format }: Result): string {
  const t = tariffAdviceMessages[format.language];
  if (!breakEven) return range ? t.unclear : t.never;
  const { span, cheaperAbove } = breakEven;
  if (span.exact) return t.breakEven(format.quantity(span.low, 'kWh', 0), cheaperAbove);
  const { low, high } = rounded(span);
  const from = low.eq(high) ? '' : `${format.number(low)}–`;
  return t.breakEven(t.about(from + format.quantity(high, 'kWh')), cheaperAbove);
}

function Alternative({ option, advice: { agreed }, result }: Props & { option: Option }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { shown } = result;
  const { tariff, bill, fit, breakEven } = option;
  const extra = extraCost(option, agreed, shown);
  return (
    <p
      data-alternative={tariff}
      data-difference={bill[shown].minus(agreed.bill[shown]).toFixed(2)}
      data-difference-low={extra.exact ? undefined : extra.low.toFixed(2)}
      data-difference-high={extra.exact ? undefined : extra.high.toFixed(2)}
      data-break-even={breakEven?.kwh.toFixed(0)}
    >
      {fit === 'matching' ? t.matching(tariff) : t.other(tariff)} {costText(option, extra, result)}{' '}
      {fit === 'below-band' && extra.low.lt(0) && <span className="text-warning">{t.surcharge} </span>}
      <span className="text-muted">{breakEvenText(option, result)}</span>
    </p>
  );
}

export function ListAdvice({ advice, result }: Props): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { card } = useMessages(compareMessages);
  const wording = useMessages(noticeMessages);
  const { format, shown } = result;
  const { quote, agreed, alternatives } = advice;
  const { list, standing, freshness } = quote;
  const amount = `${format.span(totalOf(agreed, shown))} ${useMessages(terms)[shown]}`;
  const surcharged = agreed.fit === 'below-band' && !isSurchargeFree(list, agreed.tariff);
  const warnings = quote.notices.filter(({ code }) => code === 'repriced' || code === 'one-off-fee');
  return (
    <li data-tariff-advice={quote.offer.id} className="min-w-0 space-y-1 border-t border-line pt-2 text-sm">
      <h3 className="text-base">
        {format.text(list.name)} <span className="badge">{card.standing[standing]}</span>
      </h3>
      <p>
        <strong>{t.agreed(agreed.tariff, amount)}</strong> {agreed.fit === 'matching' && t.fits}
        <span className="text-warning">
          {[surcharged && t.surcharge, ...warnings.map((notice) => word(wording, notice))]
            .filter(Boolean)
            .map((text) => ` ${text}`)}
        </span>
      </p>
      {alternatives.map((option) => (
        <Alternative key={option.tariff} {...{ option, advice, result }} />
      ))}
      <PriceAge validFrom={list.validFrom} freshness={freshness} />
    </li>
  );
}
