import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  /** A control that stands on the title's line. */
  beside?: ReactNode;
  children: ReactNode;
}

/** The folds that answer one of the visitor's questions. */
export function FoldGroup({ title, beside, children }: Props): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="card pt-3 pb-1 sm:pt-3 sm:pb-1 print:hidden">
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <h2 id={id} className="text-base">
          {title}
        </h2>
        {beside}
      </div>
      {children}
    </section>
  );
}
