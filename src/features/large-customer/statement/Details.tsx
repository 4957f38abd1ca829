import { memo, type ReactNode } from 'react';
import type { Statement } from '../../../engine/large/statement.ts';
import { Charts } from './Charts.tsx';
import { Invoices } from './Invoices.tsx';
import { Remaining } from './Remaining.tsx';
import { WhatIfCard } from './WhatIfCard.tsx';
import { Years } from './Years.tsx';

/** The same statement stays on screen through every key and report of progress, until the next one is billed. */
export const Details = memo(function Details({ statement }: { statement: Statement }): ReactNode {
  return (
    <>
      <Charts statement={statement} />
      <Years statement={statement} />
      {statement.remaining.length > 0 && <Remaining remaining={statement.remaining} />}
      <Invoices statement={statement} />
      <WhatIfCard statement={statement} />
    </>
  );
});
