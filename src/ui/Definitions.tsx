import type { ReactNode } from 'react';

export function Definitions({ entries }: { entries: [title: string, text: ReactNode][] }): ReactNode {
  return (
    <dl className="card space-y-4">
      {entries.map(([title, text]) => (
        <div key={title}>
          <dt className="font-semibold">{title}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
