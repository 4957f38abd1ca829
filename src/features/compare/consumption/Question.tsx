import type { ReactNode } from 'react';
import { Note } from '../../../ui/Note.tsx';

export interface Answer {
  label: string;
  give: () => void;
}

/** What holds the year back until it is answered. `name` is its public `data-question`. */
export function Question({
  name,
  answers,
  children,
}: {
  name: string;
  answers: Answer[];
  children: ReactNode;
}): ReactNode {
  return (
    <div data-question={name}>
      <Note tone="warning">
        <p role="alert" className="wrap-anywhere">
          {children}
        </p>
        {answers.map(({ label, give }, index) => (
          <button key={index} type="button" className="button mt-2 mr-2 wrap-anywhere" onClick={give}>
            {label}
          </button>
        ))}
      </Note>
    </div>
  );
}
