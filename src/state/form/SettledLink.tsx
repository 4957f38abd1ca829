import { createContext, type ReactNode, useContext } from 'react';
import { useLater } from '../../ui/hooks/useLater.ts';
import type { Link } from '../link/parameters.ts';
import { useLink } from './LinkForm.tsx';

const SettledContext = createContext<Link>({});

export function SettledLink({ children }: { children: ReactNode }): ReactNode {
  return <SettledContext value={useLater(useLink().link)}>{children}</SettledContext>;
}

/** The whole link once typing has paused, for what depends on all of it and is not in sight. */
export const useSettledLink = (): Link => useContext(SettledContext);
