import { type MouseEvent, type ReactNode, useDeferredValue } from 'react';
import { readDraft } from '../../ui/drafts.ts';
import { useLink } from '../form/LinkForm.tsx';
import type { Link, View } from '../link/parameters.ts';
import { toQuery } from '../link/query.ts';

/** `from` and `to` mean other days on each screen, so each keeps its own. */
export const datesDraftOf = (view: View): string => `dates:${view}`;

interface Props {
  view: View;
  /** Parameters to set on the way. */
  carry?: Link;
  className?: string;
  children: ReactNode;
}

/** A real link to another screen, which keeps what was entered. */
export function ViewLink({ view, carry, className = 'link', children }: Props): ReactNode {
  const { link, setTexts } = useLink();
  const target = view === 'compare' ? undefined : view;
  const current = view === (link.view ?? 'compare');
  const { from, to } = current ? link : (readDraft<Link>(datesDraftOf(view)) ?? {});
  const changes: Link = { from, to, ...carry, view: target };
  // Writing an address is slow, and only a new tab needs it, so it does not hold up the totals.
  const href = useDeferredValue(toQuery({ ...link, ...changes }));

  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    setTexts(Object.fromEntries(Object.entries(changes).map(([name, value = '']) => [name, value])));
  }

  return (
    <a href={href} onClick={open} aria-current={current ? 'page' : undefined} className={className}>
      {children}
    </a>
  );
}
