import { type MouseEvent, type ReactNode, useMemo } from 'react';
import { readDraft } from '../../ui/drafts.ts';
import { useGetLink, useParameters, useSetTexts } from '../form/LinkForm.tsx';
import { useSettledLink } from '../form/SettledLink.tsx';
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
  const current = isOn(useParameters('view'), view);
  const getLink = useGetLink();
  const setTexts = useSetTexts();
  // Writing an address is slow, and only a new tab needs it, so it does not hold up the totals.
  const settled = useSettledLink();
  const href = useMemo(() => toQuery({ ...settled, ...changesOnTheWay(settled, view, carry) }), [settled, view, carry]);

  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    const changes = Object.entries(changesOnTheWay(getLink(), view, carry));
    setTexts(Object.fromEntries(changes.map(([name, value = '']) => [name, value])));
  }

  return (
    <a href={href} onClick={open} aria-current={current ? 'page' : undefined} className={className}>
      {children}
    </a>
  );
}
