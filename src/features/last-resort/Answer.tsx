import type { ReactNode } from 'react';
import { Decimal, ZERO } from '../../engine/basics/money.ts';
import { type LastResort, unpricedShare } from '../../engine/lastResort/lastResort.ts';
import { isSmallBusiness } from '../../engine/lastResort/switchingRefund.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { dayMessages } from '../../i18n/messages/days.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { word } from '../../i18n/wording.ts';
import { AidEnds } from '../../state/controls/AidEnds.tsx';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useLink } from '../../state/form/LinkForm.tsx';
import { Fact, Facts, NamedFigure } from '../../ui/Facts.tsx';
import { Note } from '../../ui/Note.tsx';
import { RatesAge } from '../../ui/prices/RatesAge.tsx';
import { ContractFact } from './ContractFact.tsx';
import { lastResortMessages } from './messages/screen.ts';
import { RegulatedPrice } from './RegulatedPrice.tsx';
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
    <ContractFact
      name={name}
      label={t.refund}
      contract={contract}
      amount={({ refund }) => refund}
      note={estimate ? t.refundEstimate(format.text(contract.year.list.name)) : assumed.filter(Boolean).join(' ')}
    />
  );
}

/** An equal total shows only that we hold no newer list, which is no comfort for the months after January's reset. */
function Repriced({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(lastResortMessages).answer;
  const { gross } = useMessages(terms);
  const format = useFormat();
  const { bill, repriced, unpricedYear } = supply;
  const share = unpricedShare(supply);
  const equal = repriced.gross.eq(bill.gross);
  const percent = format.percent(share.toDecimalPlaces(2, Decimal.ROUND_UP));
  const note = unpricedYear ? t.afterReset(percent, unpricedYear) : equal && t.notRepriced;
  return (
    <Fact name="gross-if-repriced" label={`${t.repriced} (${gross})`} value={repriced.gross} note={note}>
      {equal && share.gt('0.5') ? t.unknown : undefined}
    </Fact>
  );
}

export function Answer({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).answer;
  const names = useMessages(terms);
  const days = useMessages(dayMessages);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const { supply, shown } = outlook;
  const { period, bill, rates, unpricedYear } = supply;
  const { today } = supply.scenario;
  const aidUnsaid = useLink().link.protected === undefined && supply.scenario.customer === 'household';
  const unproved = supply.scenario.protected && supply.scenario.customer === 'business';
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
      {isSmallBusiness(supply.scenario) && <RegulatedPrice outlook={outlook} />}
      <h2>
        {ended ? t.ended : early ? t.leaving : t.until} <NamedFigure name="last-day" value={period.to} />
      </h2>
      <p>
        <span className="block">{t.cost(format.period(period))}</span>{' '}
        <strong className="block text-4xl tracking-tight">
          <NamedFigure name={shown} value={bill[shown]} />
        </strong>{' '}
        {names[shown]} (<NamedFigure name={other} value={bill[other]} /> {names[other]})
      </p>
      {aidUnsaid && <p>{t.withAid(format.money(supply.otherStatus[shown]))}</p>}
      {unproved && <p>{t.untilProved(format.money(supply.otherStatus[shown]))}</p>}
      <AidEnds scenario={supply.scenario} offers={outlook.own} />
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
        <Repriced supply={supply} />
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
