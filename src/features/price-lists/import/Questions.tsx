import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import { importAnswers, importProblems, importQuestions } from '../messages/importFindings.ts';
import { importMessages } from '../messages/importing.ts';
import type { Answers, Assembly } from '../../../input/priceList/assemble/assemble.ts';
import type { FoundTable, Meaning } from '../../../input/priceList/found.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Choice } from './Choice.tsx';
import { TableFields } from './TableFields.tsx';

interface Props {
  found: readonly FoundTable[];
  assembly: Assembly;
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** Which table is which, and whatever else the document leaves open. */
export function Questions({ found, assembly, answers, onAnswer }: Props): ReactNode {
  const t = useMessages(importMessages);
  const problems = useMessages(importProblems);
  const wording = useMessages(importQuestions);
  const labels = useMessages(importAnswers);
  const { tables, rivals, questions, obstacle } = assembly;

  function answer(table: number, meaning: Meaning, column?: number): void {
    const columns = found[table]!.columns.map((_, index) => ({
      ...answers.columns[table]?.[index],
      ...((column ?? index) === index && meaning),
    }));
    onAnswer({ ...answers, columns: { ...answers.columns, [table]: columns } });
  }

  return (
    <>
      <Fold title={t.found(tables.length)} openWhen={obstacle && obstacle.code !== 'open-questions'}>
        <div>
          {tables.map((table, index) => (
            <TableFields
              key={index}
              found={found[index]!}
              table={table}
              number={index + 1}
              disputed={rivals.includes(table)}
              alone={tables.length === 1}
              onAnswer={(meaning, column) => answer(index, meaning, column)}
            />
          ))}
        </div>
      </Fold>
      {questions.map((question) => (
        <div key={question.code} className="max-w-md">
          <Choice<string>
            label={word(wording, question)}
            labels={labels[question.code]}
            value={answers[question.code]}
            onChange={(value) => onAnswer({ ...answers, [question.code]: value })}
          />
        </div>
      ))}
      {obstacle && (
        <Note tone="warning" role="status">
          {word(problems, obstacle)}
        </Note>
      )}
    </>
  );
}
