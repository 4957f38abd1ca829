import { type ReactNode, useState } from 'react';
import { addMonths, monthOf, monthsFrom } from '../../../engine/basics/calendar.ts';
import { MAX_POINTS } from '../../../engine/large/contract.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { type PointDraft, pointDraft } from '../../../input/large/draft.ts';
import type { PointReading } from '../../../input/large/readContract.ts';
import { isLarge } from '../../../input/large/readSupply.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useToday } from '../../../state/today.ts';
import { PointSelect } from '../common/PointSelect.tsx';
import { contractFormMessages } from '../messages/contractForm.ts';
import { refusalMessages } from '../messages/problems.ts';
import { largeMessages } from '../messages/screen.ts';
import { editContract } from './edits.ts';
import { PointFields } from './PointFields.tsx';

/** The fields that a new point comes with. */
const PREFILLED = ['name', 'from', 'to', 'contractedKwh'];

export const isAttempted = ({ texts }: PointDraft): boolean =>
  Object.keys(texts).some((name) => !PREFILLED.includes(name));

export function PointsEditor({ drafts, readings }: { drafts: PointDraft[]; readings: PointReading[] }): ReactNode {
  const t = useMessages(contractFormMessages);
  const buttons = useMessages(actionMessages);
  const { netRates } = useMessages(largeMessages);
  const refusals = useMessages(refusalMessages);
  const format = useFormat();
  const today = useToday();
  const { kwh } = useLink().link;
  const [chosen, setChosen] = useState(0);
  const [removed, setRemoved] = useState<PointDraft>();
  const index = Math.min(chosen, drafts.length - 1);
  const draft = drafts[index];
  const full = drafts.length >= MAX_POINTS;

  function add(point: PointDraft): void {
    editContract(({ points }) => ({ points: [...points, point] }));
    setChosen(drafts.length);
    if (point === removed) setRemoved(undefined);
  }

  function addBlank(): void {
    const period = readings[index]?.period ?? monthsFrom(addMonths(monthOf(today), 1), 12);
    const contractedKwh = !draft && kwh && isLarge(kwh) ? format.typed(kwh) : '';
    add(pointDraft({ name: t.newPoint(drafts.length + 1), ...period, contractedKwh }));
  }

  function remove(): void {
    setRemoved(draft);
    editContract(({ points }) => ({ points: points.filter((_, at) => at !== index) }));
  }

  return (
    <>
      {drafts.length > 1 && <PointSelect points={readings} value={index} onChange={setChosen} />}
      {draft && <p className="text-sm text-muted">{netRates}</p>}
      {draft && <PointFields index={index} texts={draft.texts} problems={readings[index]!.problems} />}
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button button-primary" disabled={full} onClick={addBlank}>
          {t.addPoint}
        </button>
        {draft && (
          <button type="button" className="button" onClick={remove}>
            {t.removePoint}
          </button>
        )}
        {removed && !full && (
          <button type="button" className="button" onClick={() => add(removed)}>
            {buttons.undo}
          </button>
        )}
      </div>
      {full && <p className="text-sm text-muted">{refusals['too-many-points']}</p>}
    </>
  );
}
