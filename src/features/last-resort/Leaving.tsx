import type { ReactNode } from 'react';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { earliestEnd } from '../../engine/lastResort/deadlines.ts';
import { isRough, type LastResort } from '../../engine/lastResort/lastResort.ts';
import type { Contract } from '../../engine/lastResort/switchingRefund.ts';
import { certainPart, spanOf } from '../../engine/prices/range.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { amountText } from './Amount.tsx';
import { leavingMessages } from './messages/leaving.ts';
import { Topic } from './Topic.tsx';
import type { Outlook } from './useOutlook.ts';

function Saving({ supply, contract }: { supply: LastResort; contract: Contract }): ReactNode {
  const t = useMessages(leavingMessages);
  const format = useFormat();
  const lost = contract.savedByLeaving.lt(0);
  const span = spanOf(contract, ({ savedByLeaving }) => savedByLeaving.times(lost ? -1 : 1));
  const certain = certainPart(span);
  const open = !span.exact && certain.isZero();
  const against = t.against(format.text(contract.year.list.name));
  return (
    <Fact
      name={lost ? 'lost-by-leaving' : 'saved-by-leaving'}
      label={open ? t.difference : lost ? t.lost : t.saved}
      value={contract.savedByLeaving.abs()}
      span={span}
      note={[against, open && t.settle, isRough(supply) && t.rough].filter(Boolean).join(' ')}
    >
      {open
        ? t.tooClose
        : span.exact || isRough(supply)
          ? amountText(supply, certain, format)
          : t.atLeast(format.atLeast(certain))}
    </Fact>
  );
}

export function Leaving({ outlook: { supply, contract, regulatedInstead } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(leavingMessages);
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { period, lastPossibleDay, scenario } = supply;
  const noticeDay = scenario.today > period.from ? scenario.today : period.from;
  const { byHand, byPost } = earliestEnd(daysOfRest, noticeDay);
  const early = period.to < lastPossibleDay;
  const misleads = regulatedInstead && contract?.savedByLeaving.lte(0);
  const weighed = early && !misleads ? contract : undefined;
  const open = byHand < lastPossibleDay;
  return (
    <Topic title={t.title}>
      <p>{t.rule}</p>
      {(open || early) && (
        <Facts>
          {early && <Fact name="last-possible-day" label={t.latest} value={lastPossibleDay} />}
          {weighed && <Saving supply={supply} contract={weighed} />}
          {open && <Fact name="earliest-end" label={t.byHand(format.day(noticeDay))} value={byHand} />}
          {byPost < lastPossibleDay && <Fact label={t.byPost} value={byPost} />}
        </Facts>
      )}
      {early && regulatedInstead && <p className="text-sm">{t.regulated}</p>}
      {open && !areVerified(daysOfRest, [noticeDay, byPost]) && <UnverifiedDays />}
      {!early && <p className="text-sm text-muted print:hidden">{t.howTo}</p>}
    </Topic>
  );
}
