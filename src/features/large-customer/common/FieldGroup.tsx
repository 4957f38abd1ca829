import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  /** What the fields are, and where on the visitor's papers they stand. */
  where: string;
  children: ReactNode;
}

export function FieldGroup({ title, where, children }: Props): ReactNode {
  const id = useId();
  return (
    <fieldset aria-describedby={id} className="min-w-0 space-y-2">
      <legend className="font-semibold">{title}</legend>
      <p id={id} className="text-sm text-muted">
        {where}
      </p>
      {children}
    </fieldset>
  );
}
