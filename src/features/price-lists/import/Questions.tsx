import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import type { Answers } from '../../../input/priceList/assemble/answers.ts';
import type { Assembly } from '../../../input/priceList/assemble/assemble.ts';
import type { FoundTable, Meaning } from '../../../input/priceList/found.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { Note } from '../../../ui/Note.tsx';
import { Question } from '../../../ui/Question.tsx';
import { importAnswers, importProblems, importQuestions } from '../messages/importFindings.ts';
import { importMessages } from '../messages/importing.ts';
import { Choice } from './Choice.tsx';
import { TableFields } from './TableFields.tsx';
import { useMeanings } from './useMeanings.ts';

interface Props {
  found: readonly FoundTable[];
  assembly: Assembly;
  answers: Answers;
  onAnswer: (answers: Answers) => void;
}

/** What the document leaves open, asked once for all its tables, and then the tables themselves. */
export function Questions({ found, assembly, answers, onAnswer }: Props): ReactNode {
  const t = useMessages(importMessages);
  const problems = useMessages(importProblems);
  const wording = useMessages(importQuestions);
  const { role: component, vat } = useMeanings();
  const labels = { ...useMessages(importAnswers), component, vat, customer: useMessages(terms).customer };
  const { tables, unsettled, questions, obstacle } = assembly;
  const asksComponent = questions.some(({ code }) => code === 'component');

  function answer(table: number, meaning: Meaning, column?: number): void {
    const columns = found[table]!.columns.map((_, index) => ({
      ...answers.columns[table]?.[index],
      ...((column ?? index) === index && meaning),
    }));
    onAnswer({ ...answers, columns: { ...answers.columns, [table]: columns } });
  }

  return (
    <>
      {obstacle && (
        <Note tone="warning" role="status">
          {word(problems, obstacle)}
        </Note>
      )}
      {questions.map((question) => (
        <Question key={question.code} name={answers[question.code] ? undefined : question.code} className="max-w-md">
          <Choice<string>
            label={word(wording, question)}
            hint={question.code === 'component' ? t.roleHint : undefined}
            labels={labels[question.code]}
            value={answers[question.code]}
            onChange={(value) => onAnswer({ ...answers, [question.code]: value })}
          />
        </Question>
      ))}
      <Fold title={t.found(tables.length)} openWhen={obstacle && (obstacle.code !== 'open-questions' || asksComponent)}>
        <div>
          {tables.map((table, index) => (
            <TableFields
              key={index}
              table={table}
              number={index + 1}
              unsettled={unsettled.includes(table)}
              roleAsked={asksComponent && found[index]!.columns.some(({ role }) => !role)}
              alone={tables.length === 1}
              onAnswer={(meaning, column) => answer(index, meaning, column)}
            />
          ))}
        </div>
      </Fold>
    </>
  );
}
