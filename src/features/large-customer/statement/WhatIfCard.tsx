import { type ReactNode, useMemo } from 'react';
import type { Statement } from '../../../engine/large/statement.ts';
import { whatIf } from '../../../engine/large/whatIf.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { Texts } from '../../../input/large/draft.ts';
import { WHAT_IF_FIELDS } from '../../../input/large/fieldRules.ts';
import { completed, readFields } from '../../../input/readFields.ts';
import { largeCustomer } from '../../../state/saved/largeCustomer.ts';
import { useStore } from '../../../state/saved/store.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Note } from '../../../ui/Note.tsx';
import { DraftFields } from '../common/DraftFields.tsx';
import { NetAndGross } from '../common/NetAndGross.tsx';
import { ShortList } from '../common/ShortList.tsx';
import { statementMessages } from '../messages/statement.ts';
import { gapTexts } from './gapTexts.ts';
import { Progress } from './Progress.tsx';
import { useStatement } from './useStatement.ts';
import { YearList } from './Years.tsx';

function setTexts(texts: Texts): void {
  largeCustomer.update((data) => ({ ...data, whatIf: { ...data.whatIf, ...texts } }));
}

function Scenario({ statement }: { statement: Statement }): ReactNode {
  const t = useMessages(statementMessages);
  const format = useFormat();
  const texts = useStore(largeCustomer).data.whatIf;
  const reading = useMemo(() => readFields(texts, WHAT_IF_FIELDS), [texts]);
  const contract = useMemo(() => {
    const changes = completed(reading);
    if (!changes || Object.keys(changes).length === 0) return undefined;
    return whatIf(statement.biller.contract, { ...changes, fx: changes.exchangeRate });
  }, [statement, reading]);
  const { statement: changed, done } = useStatement(contract);
  // More gas can bring an overrun whose rate is not entered, and then other months would be compared.
  const comparable = changed?.unbilled.join() === statement.unbilled.join();
  return (
    <>
      <p className="text-sm text-muted">{t.whatIfHint}</p>
      <DraftFields
        form={{ fields: WHAT_IF_FIELDS, texts, problems: reading.problems, setTexts }}
        names={['oil', 'exchangeRate', 'volume']}
      />
      <Progress done={done} />
      {changed && !comparable && (
        <Note tone="warning">
          <ShortList title={t.gaps} items={gapTexts(changed.gaps, format)} />
        </Note>
      )}
      {changed && comparable && (
        <>
          <NetAndGross name="what-if" amounts={changed.total} />
          <p role="status">{t.whatIfResult(format.signedMoney(changed.total.net.minus(statement.total.net)))}</p>
          <Fold title={t.years}>
            <YearList statement={changed} name="what-if" />
          </Fold>
        </>
      )}
    </>
  );
}

export function WhatIfCard({ statement }: { statement: Statement }): ReactNode {
  return (
    <Fold title={useMessages(statementMessages).whatIf} className="card">
      <Scenario statement={statement} />
    </Fold>
  );
}
