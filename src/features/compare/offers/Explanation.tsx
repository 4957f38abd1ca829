import type { ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import { gapBetween } from '../../../engine/comparison/verdict.ts';
import { scheduleFor } from '../../../engine/consumption/bands.ts';
import type { PricedQuote } from '../../../engine/prices/quote.ts';
import { spanOf } from '../../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { explanationMessages } from '../messages/offers.ts';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';

interface Props {
  quote: PricedQuote;
  result: Result;
}

function differenceRow({ quote, result: { format, shown, ranking, current } }: Props): string[] | undefined {
  const t = explanationMessages[format.language];
  const base = current?.bill ? current : ranking[0];
  const gap = base && base !== quote ? gapBetween(base, quote, shown) : undefined;
  // Last resort cannot be chosen, so it is never put as a saving.
  if (!base || !gap || (quote.standing === 'emergency' && gap.amount.lt(0))) return undefined;
  const { amount, exact } = gap;
  const bound = amount.isZero() ? t.tooClose : t[amount.gt(0) ? 'dearer' : 'cheaper'](format.atLeast(amount.abs()));
  const label = base === current ? t.againstCurrent : t.difference(format.text(base.list.name));
  return [label, exact ? format.signedMoney(amount) : bound];
}

function Figures({ quote, result }: Props): ReactNode {
  const t = useMessages(explanationMessages);
  const { format, shown } = result;
  const { low, high, exact } = spanOf(quote, ({ bill }) => bill[shown].div(bill.kwh));
  const perKwh = exact
    ? format.money(low, 4)
    : `${format.number(low.toDecimalPlaces(3, Decimal.ROUND_FLOOR), 3)}–${format.money(high.toDecimalPlaces(3, Decimal.ROUND_CEIL), 3)}`;
  const rows = [
    [t.monthly, format.span(spanOf(quote, ({ bill }) => bill[shown].div(12)))],
    quote.bill.kwh.gt(0) && [t.effective, perKwh],
    differenceRow({ quote, result }),
  ];
  return (
    <dl className="space-y-1">
      {rows.filter(Array.isArray).map(([name, value]) => (
        <div key={name} className="flex flex-wrap justify-between gap-x-3">
          <dt className="min-w-0 text-muted">{name}</dt>
          <dd className="ml-auto min-w-0 text-right font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Which parts of an estimate are printed rates, which are ours, and why. */
function Parts({ quote, result: { scenario, format } }: Props): ReactNode {
  const t = useMessages(explanationMessages);
  const names = useMessages(terms);
  const { tables } = scheduleFor(quote.list, scenario.customer);
  // A list that marks no table as estimated does not say which rates are printed.
  const told = tables.some(({ estimated }) => estimated);
  return (
    <ul className="space-y-1 rounded-lg bg-sunken p-3">
      {tables.map(({ component, reference, estimated }) => (
        <li key={component}>
          <strong>{names.component[component]}:</strong>{' '}
          {estimated || !told
            ? `${t.ours} ${format.text(estimated ?? '')}`
            : `${t.printed}${reference ? ` (${format.text(reference)})` : ''}.`}
        </li>
      ))}
      <li>{t.scenarios}</li>
    </ul>
  );
}

/** Each supply point has a bill of its own. */
function Bills({ quote }: Pick<Props, 'quote'>): ReactNode {
  const t = useMessages(compareMessages).points;
  const format = useFormat();
  if (!quote.points) return <BillLines bill={quote.bill} />;
  return quote.points.map(
    ({ bill }, index) =>
      bill && (
        <div key={index}>
          <h3>
            {t.name(index + 1)} · {format.quantity(bill.kwh, 'kWh')}
          </h3>
          <BillLines bill={bill} />
        </div>
      ),
  );
}

export function Explanation(props: Props): ReactNode {
  const t = useMessages(explanationMessages);
  const { range } = props.quote;
  return (
    <>
      <Figures {...props} />
      {range ? (
        <div>
          <Parts {...props} />
          {(['low', 'high'] as const).map((end) => (
            <Fold key={end} title={t.end[end]}>
              <Bills quote={range[end]} />
            </Fold>
          ))}
        </div>
      ) : (
        <Bills quote={props.quote} />
      )}
    </>
  );
}
