import { type ReactNode, useState } from 'react';
import { usePrinting } from './hooks/usePrinting.ts';

interface Props {
  title: string;
  children: ReactNode;
  /** Opens the fold when it turns true. The visitor can still close it. */
  openWhen?: boolean;
  /** Keeps the content in the page, and on paper, while folded. Otherwise it is rendered on first opening. */
  keep?: boolean;
  /** Puts the content on paper even if it was never opened, so it must need no script that loads on demand. */
  printed?: boolean;
  /** Drops the content whenever it is folded, for content that works at every key and keeps no state of its own. */
  transient?: boolean;
  className?: string;
}

export function Fold({
  title,
  children,
  openWhen = false,
  keep,
  printed = keep,
  transient,
  className = '',
}: Props): ReactNode {
  const [state, setState] = useState({ open: openWhen, opened: openWhen, asked: openWhen });
  const onPaper = usePrinting() && Boolean(printed);
  if (state.asked !== openWhen) {
    setState({ open: state.open || openWhen, opened: state.opened || openWhen, asked: openWhen });
  }
  return (
    <details
      open={state.open || onPaper}
      onToggle={({ currentTarget: { open } }) =>
        onPaper || setState((now) => ({ ...now, open, opened: (now.opened && !transient) || open }))
      }
      className={`fold ${keep ? 'fold-printed' : ''} ${className}`}
    >
      <summary>{title}</summary>
      {(keep || onPaper || state.opened) && <div className="space-y-4 pt-2 pb-2">{children}</div>}
    </details>
  );
}
