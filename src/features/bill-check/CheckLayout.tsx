import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { Announcement } from '../../ui/Announcement.tsx';
import { billCheckMessages } from './messages/screen.ts';

interface Props {
  answer: ReactNode;
  /** The answer in a sentence, for screen readers. */
  spoken: string;
  form: ReactNode;
  lines: ReactNode;
}

/** On a phone the answer, the form and then the lines; on a wide screen the form stands beside the other two. */
export function CheckLayout({ answer, spoken, form, lines }: Props): ReactNode {
  return (
    <>
      <div className="grid items-start gap-4 md:grid-cols-2 md:grid-rows-[auto_1fr] print:block print:space-y-4">
        <section aria-label={useMessages(billCheckMessages).answer.title} className="card space-y-3 md:col-start-2">
          {answer}
        </section>
        <div className="min-w-0 md:col-start-1 md:row-span-2 md:row-start-1 print:hidden">{form}</div>
        <div className="min-w-0 empty:hidden md:col-start-2">{lines}</div>
      </div>
      <Announcement text={spoken} />
    </>
  );
}
