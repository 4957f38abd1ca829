import type { ComponentProps, ReactNode } from 'react';
import { Fold } from './Fold.tsx';

/** A folded card that paper always shows, under its title. */
export function PrintedFold({ children, ...fold }: Omit<ComponentProps<typeof Fold>, 'keep' | 'className'>): ReactNode {
  return (
    <Fold {...fold} keep className="card">
      <h2 className="hidden break-after-avoid print:block">{fold.title}</h2>
      {children}
    </Fold>
  );
}
