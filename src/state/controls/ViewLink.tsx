import type { MouseEvent, ReactNode } from 'react';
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

const isOn = (link: Link, view: View): boolean => view === (link.view ?? 'compare');

function changesOnTheWay(link: Link, view: View, carry: Link | undefined): Link {
  const { from, to } = isOn(link, view) ? link : (readDraft<Link>(datesDraftOf(view)) ?? {});
  // These point at a place on one screen, to which a later visit should not jump again.
  const places = { offer: undefined, open: link.open === 'import' ? undefined : link.open };
  return { from, to, ...places, ...carry, view: view === 'compare' ? undefined : view };
}

/** A real link to another screen, which keeps what was entered. */
export function ViewLink({ view, carry, className = 'link', children }: Props): ReactNode {
  const { link, setTexts } = useLink();
  const changes = changesOnTheWay(link, view, carry);

  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    setTexts(Object.fromEntries(Object.entries(changes).map(([name, value = '']) => [name, value])));
  }

  return (
    <a
      href={toQuery({ ...link, ...changes })}
      onClick={open}
      aria-current={isOn(link, view) ? 'page' : undefined}
      className={className}
    >
      {children}
    </a>
  );
}
