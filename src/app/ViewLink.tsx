import type { MouseEvent, ReactNode } from 'react';
import { useLink } from './form/LinkForm.tsx';
import type { View } from './link/parameters.ts';
import { toQuery } from './link/query.ts';

interface Props {
  view: View;
  className?: string;
  children: ReactNode;
}

/** A real link to another screen, which keeps what was entered. */
export function ViewLink({ view, className = 'link', children }: Props): ReactNode {
  const { link, setTexts } = useLink();
  const target = view === 'compare' ? undefined : view;

  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    setTexts({ view: target ?? '' });
  }

  const current = view === (link.view ?? 'compare');
  return (
    <a
      href={toQuery({ ...link, view: target })}
      onClick={open}
      aria-current={current ? 'page' : undefined}
      className={className}
    >
      {children}
    </a>
  );
}
