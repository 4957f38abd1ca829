import type { ReactNode } from 'react';
import type { Invoice } from '../../../engine/invoice/invoice.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { Question } from '../../../ui/Question.tsx';
import { noteChoice } from '../form/ListFields.tsx';
import { answerMessages } from '../messages/answer.ts';
import { OWN_RATES } from '../request.ts';

/** Stands in for the verdict while the list is only our guess. */
export function ListQuestion({ invoice: { input, rates } }: { invoice: Invoice }): ReactNode {
  const t = useMessages(answerMessages);
  const name = useFormat().text(rates.at(-1)!.list.name);
  const { setTexts } = useLink();
  function chooseOwnRates(): void {
    noteChoice(true);
    setTexts({ list: OWN_RATES });
  }
  const answers = [
    { label: t.thisList, give: () => setTexts({ list: input.offer.id }) },
    { label: t.otherList, give: chooseOwnRates },
  ];
  return <Question text={t.whichList(name)} answers={answers} quiet />;
}
