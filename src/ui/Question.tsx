import type { MouseEvent, ReactNode } from 'react';
import { Note } from './Note.tsx';

export interface Answer {
  label: ReactNode;
  give: (press: MouseEvent<HTMLButtonElement>) => void;
  className?: string;
}

interface Props {
  /** Its public `data-question`, for as long as it holds a result back. */
  name?: string;
  /** Left out where a field asks by its own label. */
  text?: ReactNode;
  /** Those that do not apply may stand as `false` or `undefined`. */
  answers?: readonly (Answer | false | undefined)[];
  tone?: 'info' | 'warning';
  /** The text is not read out on appearing, because the screen announces it or came with it. */
  quiet?: boolean;
  className?: string;
  /** The field that takes the answer, or what to look at before giving one. */
  children?: ReactNode;
  [mark: `data-${string}`]: string | undefined;
}

/** The one way to ask the visitor something, with a button for each answer. */
export function Question({
  name,
  text,
  answers = [],
  tone = 'warning',
  quiet,
  className = '',
  children,
  ...marks
}: Props): ReactNode {
  const offered = answers.flatMap((answer) => answer || []);
  const buttons = offered.length > 0 && (
    <div className="flex flex-wrap gap-2 not-first:mt-2 compact:not-first:mt-1">
      {offered.map(({ label, give, className = '' }, index) => (
        <button key={index} type="button" className={`button wrap-anywhere ${className}`} onClick={give}>
          {label}
        </button>
      ))}
    </div>
  );
  return (
    <div {...marks} data-question={name} className={`space-y-2 ${className}`}>
      {text && (
        <Note tone={tone}>
          <div role={quiet ? undefined : 'alert'} className="wrap-anywhere">
            {text}
          </div>
          {buttons}
        </Note>
      )}
      {children}
      {!text && buttons}
    </div>
  );
}
