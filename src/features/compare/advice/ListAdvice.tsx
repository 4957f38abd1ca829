import type { ReactNode } from 'react';
import type { TariffAdvice } from '../../../engine/comparison/tariffAdvice.ts';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { compareMessages } from '../messages/screen.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { tariffAdviceMessages } from '../messages/tariffAdvice.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import type { Result } from '../result/result.ts';

interface Props {
  advice: TariffAdvice;
  result: Result;
}

function Alternative({ option, advice, result }: Props & { option: TariffAdvice['alternatives'][number] }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  const { format, shown } = result;
  const { tariff, bill, fit, breakEven } = option;
  const difference = bill[shown].minus(advice.agreed.bill[shown]);
  const cost = t[difference.isZero() ? 'same' : difference.lt(0) ? 'less' : 'more'];
  const kwh = breakEven?.kwh.round();
  return (
    <p data-alternative={tariff} data-difference={difference.toFixed(2)} data-break-even={kwh?.toFixed()}>
      {fit === 'matching' ? t.matching(tariff) : t.other(tariff)}{' '}
      {cost(format.money(bill[shown]), format.money(difference.abs()))}{' '}
      {fit === 'below-band' && difference.lt(0) && <span className="text-warning">{t.surcharge} </span>}
      <span className="text-muted">
        {breakEven && kwh ? t.breakEven(format.quantity(kwh, 'kWh'), breakEven.cheaperAbove) : t.never}
      </span>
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
  const amount = `${format.money(agreed.bill[shown])} ${useMessages(terms)[shown]}`;
  const warnings = quote.notices.filter(({ code }) => code === 'repriced' || code === 'one-off-fee');
  return (
    <li data-tariff-advice={quote.offer.id} className="min-w-0 space-y-1 border-t border-line pt-2 text-sm">
      <h3 className="text-base">
        {format.text(list.name)}{' '}
        <span className="badge">{list.kind === 'estimate' ? card.estimateBadge : card.standing[standing]}</span>
      </h3>
      <p>
        <strong>{t.agreed(agreed.tariff, amount)}</strong> {agreed.fit === 'matching' && t.fits}
        <span className="text-warning">
          {[agreed.fit === 'below-band' && t.surcharge, ...warnings.map((notice) => word(wording, notice))]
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
