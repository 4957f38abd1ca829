import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Clause, Findings, Option, Topic } from '../../../input/measurements/table/statement.ts';
import type { GasUnit } from '../../../input/measurements/units.ts';
import { SelectField } from '../../../ui/form/fields.tsx';
import { Note } from '../../../ui/Note.tsx';
import { findingMessages, statementMessages } from '../messages/consumptionTable.ts';
import { ownConsumptionMessages } from '../messages/ownConsumption.ts';
import { Question } from './Question.tsx';
import { meaningsOf } from './SpellingFields.tsx';

interface Props {
  findings: Findings;
  onAnswer: (topic: Topic, value: string) => void;
  onCancel: () => void;
}

const MOST_LETTERS = 60;

const clipped = (text: string): string => (text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS)}…` : text);

/** How the table was read, each part of it open to change, and what is still to be answered. */
export function Statement({ findings, onAnswer, onCancel }: Props): ReactNode {
  const t = useMessages(statementMessages);
  const diary = useMessages(ownConsumptionMessages);
  const wording = useMessages(findingMessages);
  const format = useFormat();
  const { statement, remarks, question, problem, filled } = findings;

  function labelOf({ topic, text = '' }: Clause, { value, name, sample = '' }: Option): string {
    if (topic === 'unit') return diary.units[value as GasUnit];
    if (topic === 'marks') return meaningsOf(text, diary, format)[value as 'decimal'];
    if (topic === 'dayOrder') return format.day(sample);
    const unnamed = topic === 'table' ? t.table : t.column;
    return t.topics[topic].options?.[value] ?? clipped(name || unnamed(Number(value) + 1));
  }

  function ask(clause: Clause): ReactNode {
    const { topic, options, line, text = '' } = clause;
    const answers = options.map((option) => ({
      label: labelOf(clause, option) + (option.sample && topic !== 'dayOrder' ? `: ${option.sample}…` : ''),
      give: () => onAnswer(topic, option.value),
    }));
    return (
      <Question name={topic} answers={answers}>
        {t.topics[topic].ask(t.cell(text, line))}
      </Question>
    );
  }

  const said = remarks.map((remark) =>
    word(wording, 'text' in remark ? { ...remark, text: clipped(remark.text) } : remark),
  );
  return (
    <div role="group" aria-label={t.title} className="space-y-2">
      {statement.length > 0 && <p className="font-semibold">{t.title}</p>}
      <div className="grid grid-cols-2 items-end gap-2 empty:hidden [&_select]:truncate [&_select]:pl-2 [&_select]:text-sm">
        {statement.map((clause) => (
          <SelectField
            key={clause.topic}
            label={t.topics[clause.topic].label}
            value={clause.value!}
            options={clause.options.map((option) => ({ value: option.value, label: labelOf(clause, option) }))}
            onChange={(value) => onAnswer(clause.topic, value)}
          />
        ))}
      </div>
      {filled && said.length > 0 && <Note role="status">{said.join(' ')}</Note>}
      {question && ask(question)}
      {problem && (
        <Note tone="warning" role="alert">
          {word(wording, 'text' in problem ? { ...problem, text: clipped(problem.text) } : problem)}
        </Note>
      )}
      {!filled && (
        <button type="button" className="link min-h-8 text-sm" onClick={onCancel}>
          {t.cancel}
        </button>
      )}
    </div>
  );
}
