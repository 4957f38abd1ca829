import type { ReactNode } from 'react';
import { lastResortSteps, nextTask } from '../../engine/lastResort/deadlines.ts';
import type { LastResort } from '../../engine/lastResort/lastResort.ts';
import { bringsRefund, isSmallBusiness } from '../../engine/lastResort/switchingRefund.ts';
import { aidEndBy, aidHasLapsed } from '../../engine/prices/aid.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { AidEnds } from '../../state/controls/AidEnds.tsx';
import { ViewLink } from '../../state/controls/ViewLink.tsx';
import { useParameters } from '../../state/form/LinkForm.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Facts, NamedFigure } from '../../ui/Facts.tsx';
import { amountText } from './Amount.tsx';
import { Doubts } from './Doubts.tsx';
import { answerMessages } from './messages/answer.ts';
import { Refund } from './NextContract.tsx';
import { Repriced } from './Price.tsx';
import { RegulatedPrice } from './RegulatedPrice.tsx';
import { goToSituation } from './Situation.tsx';
import type { Outlook } from './useOutlook.ts';

/** The other totals that aid, or the cap of a protected business, may bring. */
function OtherTotals({ outlook: { supply, shown } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(answerMessages);
  const format = useFormat();
  const unsaid = useParameters('protected').protected === undefined;
  const { scenario, period, bill, otherStatus, withoutAid } = supply;
  const other = !otherStatus.gross.eq(bill.gross) && amountText(supply, otherStatus[shown], format);
  const household = scenario.customer === 'household';
  const lapsed = aidHasLapsed(scenario);
  const withUnsetAid = lapsed ? t.withLapsedAid : t.withAidGoingOn;
  const withAid = aidEndBy(scenario.aid, period.to)?.certain === false ? withUnsetAid : t.withAid;
  return (
    <>
      {other && household && unsaid && <p className="text-sm">{withAid(other)}</p>}
      {other && !household && scenario.protected && <p className="text-sm">{t.untilProved(other)}</p>}
      {withoutAid && (
        <p className="text-sm">
          {(lapsed ? t.aidLapsed : t.ifAidEnds)[scenario.customer](format.day(withoutAid.aidUntil))}{' '}
          <NamedFigure as="strong" name="without-aid" value={withoutAid.bill[shown]}>
            {amountText(supply, withoutAid.bill[shown], format)}
          </NamedFigure>
          .
        </p>
      )}
    </>
  );
}

function NextTask({ supply }: { supply: LastResort }): ReactNode {
  const t = useMessages(answerMessages);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { today, customer } = supply.scenario;
  const task = nextTask(lastResortSteps(daysOfRest, supply), today);
  return (
    <p data-next={task?.code ?? 'settlement'}>
      <strong>{t.now}</strong> {task ? t.tasks[task.code](format.day(task.day)) : t.checkSettlement}{' '}
      {customer === 'business' && today <= supply.period.to && t.noDefaultContract}
    </p>
  );
}

/** The last day, the cost and the next thing to do; then whatever could change a decision. */
export function Answer({ outlook }: { outlook: Outlook }): ReactNode {
  const t = useMessages(answerMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const { supply, shown, contract } = outlook;
  const { period, bill, scenario } = supply;
  const other = shown === 'gross' ? 'net' : 'gross';
  const early = period.to < supply.lastPossibleDay;
  const ended = period.to < scenario.today;
  const repriced = !supply.repriced.gross.eq(bill.gross);
  const refunded = contract && bringsRefund(contract);
  const total = (name: typeof shown): ReactNode => (
    <NamedFigure name={name} value={bill[name]}>
      {amountText(supply, bill[name], format)}
    </NamedFigure>
  );
  return (
    <>
      <h2>
        {ended ? t.ended : early ? t.leaving : t.until} <NamedFigure name="last-day" value={period.to} />
      </h2>
      <p>
        <span className="block">
          {t.cost[scenario.customer](format.day(period.from), format.quantity(scenario.yearlyKwh, 'kWh', 0))}
        </span>{' '}
        <strong className="block text-4xl tracking-tight">{total(shown)}</strong> {names[shown]} ({total(other)}{' '}
        {names[other]})
      </p>
      <NextTask supply={supply} />
      <Doubts supply={supply} />
      <OtherTotals outlook={outlook} />
      {isSmallBusiness(scenario) && <RegulatedPrice outlook={outlook} />}
      <AidEnds scenario={scenario} offers={outlook.own} />
      {(repriced || refunded) && (
        <Facts>
          {repriced && <Repriced supply={supply} />}
          {refunded && <Refund supply={supply} contract={contract} />}
        </Facts>
      )}
      <div className="flex flex-wrap gap-2 print:hidden">
        <ViewLink
          view={ended ? 'bill-check' : 'compare'}
          carry={ended ? { ...period, list: supply.offer.id } : undefined}
          className="button button-primary"
        >
          {ended ? t.check : t.compare}
        </ViewLink>
        <button type="button" className="button md:hidden" onClick={goToSituation}>
          {t.edit}
        </button>
      </div>
    </>
  );
}
