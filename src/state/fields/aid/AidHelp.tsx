import type { ReactNode } from 'react';
import { yearOf } from '../../../engine/basics/calendar.ts';
import { UNDATED } from '../../../engine/basics/catalogue.ts';
import { aidTermsOn } from '../../../engine/prices/aid.ts';
import { useMessages } from '../../../i18n/language.ts';
import { useToday } from '../../today.ts';
import { useCatalogue } from '../../useCatalogue.ts';
import { AidAnswers } from './AidAnswers.tsx';
import { IncomeTest } from './IncomeTest.tsx';
import { aidHelpMessages } from './messages.ts';
import { useAidDay } from './useAidDay.ts';

/** Three ways to learn whether one has energopomoc, the surest first. */
export default function AidHelp(): ReactNode {
  const t = useMessages(aidHelpMessages);
  const { aid } = useCatalogue();
  const today = useToday();
  const priced = useAidDay();
  const day = priced === UNDATED ? today : priced;
  const terms = aidTermsOn(aid, day);
  // Nobody holds an invoice for days yet to come.
  const invoiced = aidTermsOn(aid, day < today ? day : today);
  return (
    <div className="space-y-3 text-sm">
      {invoiced && (
        <p>
          <strong>{t.invoice}.</strong> {t.onInvoice(yearOf(invoiced.validFrom))}
        </p>
      )}
      <p>
        <strong>{t.official}.</strong> {t.check}{' '}
        <a className="link" href="https://energopomoc.sk/" target="_blank" rel="noreferrer">
          energopomoc.sk
        </a>
        .
      </p>
      {terms?.income ? (
        <IncomeTest rule={terms.income} year={yearOf(terms.validFrom)} source={terms.source} />
      ) : (
        <AidAnswers />
      )}
    </div>
  );
}
