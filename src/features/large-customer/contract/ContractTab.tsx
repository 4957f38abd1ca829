import { type ReactNode, useMemo } from 'react';
import { termOf } from '../../../engine/large/contract.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { ContractDraft } from '../../../input/large/draft.ts';
import { readContract } from '../../../input/large/readContract.ts';
import { Announcement } from '../../../ui/Announcement.tsx';
import { Fold } from '../../../ui/Fold.tsx';
import { Faults } from '../common/Faults.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { refusalMessages } from '../messages/problems.ts';
import { largeMessages } from '../messages/screen.ts';
import { Details } from '../statement/Details.tsx';
import { Exports } from '../statement/Exports.tsx';
import { Progress } from '../statement/Progress.tsx';
import { spokenSummary, Summary } from '../statement/Summary.tsx';
import { useStatement } from '../statement/useStatement.ts';
import { ContractFiles } from './ContractFiles.tsx';
import { ContractTable } from './ContractTable.tsx';
import { IndexEditor } from './IndexEditor.tsx';
import { isAttempted, PointsEditor } from './PointsEditor.tsx';
import { Shelf } from './Shelf.tsx';
import { TermsEditor } from './TermsEditor.tsx';
import { VolumeEditor } from './VolumeEditor.tsx';

export function ContractTab({ draft, shelf }: { draft: ContractDraft; shelf: ContractDraft[] }): ReactNode {
  const t = useMessages(contractFormMessages);
  const screen = useMessages(largeMessages);
  const refusals = useMessages(refusalMessages);
  const format = useFormat();
  const reading = useMemo(() => readContract(draft), [draft]);
  const { contract, points, faults, refusal } = reading;
  const { statement, done } = useStatement(contract, draft.invented);
  const billed = statement !== undefined && statement.months.length > 0;
  const periods = refusal ? [] : points.flatMap(({ period }) => period ?? []);
  const term = periods.length > 0 ? termOf(periods) : undefined;
  const refused = refusal ? refusals[refusal.code] : '';
  return (
    <>
      <p>{t.intro}</p>
      <Announcement text={statement ? spokenSummary(statement, format) : refused} />
      <ContractFiles draft={draft} shelf={shelf} />
      <section aria-label={screen.result} aria-busy={done !== undefined} className="card relative space-y-3">
        {refused && <p className="font-medium">{refused}</p>}
        <Faults faults={faults} attempted={draft.points.some(isAttempted)} />
        {statement && <Summary statement={statement} />}
        <Progress done={done} />
      </section>
      <section className="card pb-1 sm:pb-2 print:hidden">
        <h2 className="mb-1">{t.data}</h2>
        <Fold key={String(draft.invented)} title={t.points(points.length)} openWhen={points.length === 0}>
          <PointsEditor drafts={draft.points} readings={points} />
          <ContractTable kind="points" draft={draft} term={term} />
        </Fold>
        {(['kwh', 'indices', 'dailyM3'] as const).map((kind) => (
          <Fold key={kind} title={t.series[kind]}>
            <p className="text-sm text-muted">{term ? t.seriesHints[kind] : t.needsPoint}</p>
            {term && <ContractTable kind={kind} draft={draft} term={term} />}
            {term &&
              (kind === 'indices' ? (
                <IndexEditor indices={draft.indices} term={term} />
              ) : (
                <VolumeEditor kind={kind} draft={draft} readings={points} />
              ))}
          </Fold>
        ))}
        <Fold title={t.terms} openWhen={Object.keys(reading.problems).length > 0}>
          <p className="text-sm text-muted">{t.termsHint}</p>
          <TermsEditor draft={draft} problems={reading.problems} periods={periods} />
        </Fold>
        <Shelf shelf={shelf} />
      </section>
      {billed && <Details statement={statement} />}
      {billed && done === undefined && <Exports statement={statement} invented={draft.invented} />}
    </>
  );
}
