import type { ReactNode } from 'react';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { UnverifiedDays } from '../../state/controls/UnverifiedDays.tsx';
import { earliestEnd } from '../../engine/lastResort/deadlines.ts';
import { areVerified } from '../../engine/basics/workingDays.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { lastResortMessages } from './messages/screen.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { PrintedFold } from '../../ui/PrintedFold.tsx';
import type { Outlook } from './useOutlook.ts';

export function Leaving({ outlook: { supply, contract } }: { outlook: Outlook }): ReactNode {
  const t = useMessages(lastResortMessages).leaving;
  const format = useFormat();
  const { daysOfRest } = useCatalogue();
  const { period, lastPossibleDay, scenario } = supply;
  const noticeDay = scenario.today > period.from ? scenario.today : period.from;
  const { byHand, byPost } = earliestEnd(daysOfRest, noticeDay);
  const early = period.to < lastPossibleDay;
  const open = byHand < lastPossibleDay;
  return (
    <PrintedFold title={t.title}>
      <p>{t.rule}</p>
      {(open || (early && contract)) && (
        <Facts>
          {early && contract && (
            <Fact
              name={contract.savedByLeaving.lt(0) ? 'lost-by-leaving' : 'saved-by-leaving'}
              label={contract.savedByLeaving.lt(0) ? t.lost : t.saved}
              value={contract.savedByLeaving.abs()}
              note={t.against(format.text(contract.year.list.name))}
            />
          )}
          {open && <Fact name="earliest-end" label={t.byHand(format.day(noticeDay))} value={byHand} />}
          {byPost < lastPossibleDay && <Fact label={t.byPost} value={byPost} />}
        </Facts>
      )}
      {open && !areVerified(daysOfRest, [noticeDay, byPost]) && <UnverifiedDays />}
      {!early && <p className="text-sm text-muted print:hidden">{t.howTo}</p>}
    </PrintedFold>
  );
}
