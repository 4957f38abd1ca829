import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { answerMessages } from './messages/answer.ts';

interface Props {
  answer: ReactNode;
  /** The answer in a sentence, for screen readers. */
  spoken: string;
  form: ReactNode;
  /** A `folded` form leaves a wide screen room for the other folds under it. A short one comes first on a phone too. */
  order?: 'folded' | 'form-first';
  /** The folds: the lines, and what follows an invoice. */
  children: ReactNode;
}

/** On a phone the answer, the form and then the folds. A wide screen has two columns. */
export function CheckLayout({ answer, spoken, form, order, children }: Props): ReactNode {
  const { title } = useMessages(answerMessages);
  const [answerAt, formAt] =
    order === 'folded' ? ['md:row-span-2', ''] : ['md:col-start-2', 'md:col-start-1 md:row-span-2 md:row-start-1'];
  const fields = <div className={`min-w-0 print:hidden ${formAt}`}>{form}</div>;
  return (
    <>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2 md:grid-rows-[auto_1fr] print:block print:space-y-4">
        {order === 'form-first' && fields}
        <section aria-label={title} className={`card space-y-3 ${answerAt}`}>
          {answer}
        </section>
        {order !== 'form-first' && fields}
        <div className="min-w-0 space-y-4 md:col-start-2">{children}</div>
      </div>
      <Announcement text={spoken} isNews />
    </>
  );
}
