import { type ReactNode, useRef, useState } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { fileMessages } from '../../../../i18n/messages/files.ts';
import { type Choice, type Findings, MOST_OFFERED } from '../../../../input/measurements/table/findings.ts';
import type { GasUnit } from '../../../../input/measurements/units.ts';
import { Fold } from '../../../../ui/Fold.tsx';
import { Note } from '../../../../ui/Note.tsx';
import { Question } from '../../../../ui/Question.tsx';
import { choiceMessages } from '../../messages/consumptionTable.ts';
import { ChoiceButton } from './ChoiceButton.tsx';
import { Euros } from './Euros.tsx';
import { TableExcerpt } from './TableExcerpt.tsx';
import { useChoiceWords } from './useChoiceWords.ts';
import type { OpenTable } from './useTable.ts';
import { useTrial } from './useTrial.ts';

interface ChoicesProps {
  findings: Findings;
  /** Left out while nothing is chosen. Then only the plausible choices are offered at first. */
  isChosen?: (choice: Choice) => boolean;
  onChoose: OpenTable['choose'];
}

/** The table with its marks, and a button for each way to read it. */
function Choices({ findings: { choices, excerpts }, isChosen, onChoose }: ChoicesProps): ReactNode {
  const t = useMessages(choiceMessages);
  const [more, setMore] = useState(false);
  const [euros, setEuros] = useState(false);
  const first = choices.filter((it, at) => (isChosen ? at < MOST_OFFERED || isChosen(it) : it.plausible));
  const shown = more ? choices : first;
  const marks = new Set(shown.flatMap((choice) => choice.marks));
  return (
    <div className="space-y-2">
      {excerpts.map((excerpt, index) => (
        <TableExcerpt key={index} excerpt={excerpt} marks={marks} />
      ))}
      {shown.map((choice) => (
        <ChoiceButton key={choice.id} choice={choice} pressed={isChosen?.(choice)} onChoose={onChoose} />
      ))}
      <button type="button" aria-expanded={euros} className="button w-full" onClick={() => setEuros(!euros)}>
        {t.euros}
      </button>
      {euros && <Euros />}
      {first.length < choices.length && (
        <button
          type="button"
          aria-expanded={more}
          className="link block min-h-8 text-sm"
          onClick={() => setMore(!more)}
        >
          {t.more}
        </button>
      )}
    </div>
  );
}

interface Props {
  table: OpenTable;
  /** The diary's, which the visitor may have changed since. */
  unit: GasUnit;
  /** Leaves the table for twelve fields of months. */
  onType: () => void;
  /** The year, or the question about a row. */
  children: ReactNode;
}

/** What became of an opened table: a choice to make, or the year and the way to correct it. */
export function TableChoices({ table, unit, onType, children }: Props): ReactNode {
  const t = useMessages(choiceMessages);
  const files = useMessages(fileMessages);
  const { describe, say } = useChoiceWords();
  const frame = useRef<HTMLDivElement>(null);
  const { findings, chosen, waiting } = table;
  const choice = findings?.choices.find(({ id }) => id === chosen);
  const trial = useTrial(findings?.settled ? choice : undefined);

  function answer(answered: Choice, seen: boolean): void {
    table.choose(answered, seen);
    // The pressed button goes away, and the year takes its place.
    frame.current?.focus();
  }

  const question = findings && !findings.problem && (
    <Question name="choice" text={findings.choices[1]?.plausible ? t.which : t.whether}>
      <Choices findings={findings} onChoose={answer} />
    </Question>
  );
  return (
    <div ref={frame} tabIndex={-1} className="space-y-3 outline-none">
      {waiting ? (
        <>
          {!findings && <progress aria-label={files.reading} className="block w-full accent-accent" />}
          {findings?.problem && (
            <Note tone="warning" role="alert">
              {say([findings.problem])}
            </Note>
          )}
          {question}
          {findings?.problem?.code === 'money' && <Euros />}
          <div className="flex flex-wrap gap-x-4 text-sm">
            <button type="button" className="link min-h-8" onClick={onType}>
              {t.type}
            </button>
            <button type="button" className="link min-h-8" onClick={table.close}>
              {t.cancel}
            </button>
          </div>
        </>
      ) : (
        <>
          {children}
          {choice && (
            <p role="status" className="text-sm wrap-anywhere">
              {t.readAs(describe(choice, unit))} {say(choice.remarks.filter(({ code }) => code !== 'maybe-not-gas'))}
            </p>
          )}
          {findings && !findings.problem && (
            <Fold title={t.correct} openWhen={trial?.odd !== undefined} className="text-sm">
              <Choices
                findings={findings}
                isChosen={(it) => it === choice && it.filled.diary.unit === unit}
                onChoose={table.choose}
              />
            </Fold>
          )}
        </>
      )}
    </div>
  );
}
