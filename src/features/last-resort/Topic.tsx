import type { ReactNode } from 'react';
import { Fold } from '../../ui/Fold.tsx';

/** One of the folds that share a card. Its figures stay in the page, and paper shows it under its title. */
export function Topic({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Fold keep title={title}>
      <h2 className="hidden break-after-avoid print:block">{title}</h2>
      {children}
    </Fold>
  );
}
