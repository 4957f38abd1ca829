import type { ReactNode } from 'react';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { ZERO } from '../../engine/basics/money.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { word } from '../../i18n/wording.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { lastResortMessages } from './messages/screen.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { Fact, Facts, NamedFigure } from '../../ui/Facts.tsx';
import { Note } from '../../ui/Note.tsx';
import { RatesAge } from '../../ui/prices/RatesAge.tsx';
import type { Outlook } from './useOutlook.ts';

function Refund({ outlook: { supply, contract } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).answer;
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  if (supply.scenario.customer === 'business') {
    return <Fact name="refund" label={t.refund} value={ZERO} note={t.noRefund} />;
  }
  if (!contract) return null;
  const estimate = contract.year.list.kind === 'estimate';
  const doubt = contract.year.notices.find(({ code }) => code === 'implausible-rate');
  const assumed = [t.refundAssumes(format.text(contract.year.list.name)), doubt && word(wording, doubt)];
  const name = estimate ? 'refund-estimate' : 'refund';
  return (
    <Fact
      name={name}
      label={t.refund}
      value={contract.refund}
      note={estimate ? t.refundEstimate : assumed.filter(Boolean).join(' ')}
    />
  );
}

export function Answer({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).answer;
  const names = useMessages(terms);
  const days = useMessages(dayMessages);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const { supply, shown } = outlook;
  const { period, bill, repriced, rates, unpricedYear } = supply;
  const { today } = supply.scenario;
  const other = shown === 'gross' ? 'net' : 'gross';
  const early = period.to < supply.lastPossibleDay;
  const ended = period.to < today;
  const warnings = [
    ...(unpricedYear ? [days.unpricedYear(unpricedYear)] : []),
    ...supply.notices
      .filter(({ code }) => code === 'over-band-surcharge' || code === 'cap-carried-on')
      .map((notice) => word(wording, notice)),
  ];
  return (
    <>
      <h2>
        {ended ? t.ended : early ? t.leaving : t.until} <NamedFigure name="last-day" value={period.to} />
      </h2>
      <p>
        {t.cost(format.period(period))}{' '}
        <strong className="block text-4xl tracking-tight">
          <NamedFigure name={shown} value={bill[shown]} />
        </strong>{' '}
        {names[shown]} (<NamedFigure name={other} value={bill[other]} /> {names[other]})
      </p>
      <p className="font-medium">{ended ? t.nextEnded : t.next}</p>
      <ViewLink
        view={ended ? 'bill-check' : 'compare'}
        carry={ended ? { ...period, list: supply.offer.id } : undefined}
        className="button button-primary"
      >
        {ended ? t.check : t.compare}
      </ViewLink>
      <Facts>
        {early && <Fact name="last-possible-day" label={t.latest} value={supply.lastPossibleDay} />}
        <Fact
          name="gross-if-repriced"
          label={`${t.repriced} (${names.gross})`}
          value={repriced.gross}
          note={repriced.gross.eq(bill.gross) && t.notRepriced}
        />
        <Refund outlook={outlook} />
      </Facts>
      {warnings.length > 0 && <Note tone="warning">{warnings.join(' ')}</Note>}
      <div>
        <p className="text-sm text-muted">{t.basis(format.quantity(bill.kwh, 'kWh', 0), rates[0]!.tariff ?? '–')}</p>
        <RatesAge offer={supply.offer} rates={rates} today={today} />
      </div>
    </>
  );
}
