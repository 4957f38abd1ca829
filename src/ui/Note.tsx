import type { ReactNode } from 'react';

const TONES = {
  info: 'border-accent bg-sunken',
  warning: 'border-warning bg-warning-soft forced-colors:border-2 forced-colors:border-l-8',
};

interface Props {
  tone?: keyof typeof TONES;
  role?: 'status' | 'alert';
  children: ReactNode;
}

export function Note({ tone = 'info', role, children }: Props): ReactNode {
  return (
    <div
      role={role}
      className={`rounded-lg border-l-4 px-[12px] py-2 text-sm compact:py-1 compact:text-xs ${TONES[tone]}`}
    >
      {children}
    </div>
  );
}
