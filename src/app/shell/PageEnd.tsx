import type { ReactNode } from 'react';
import { useFocusKeeper } from '../../ui/hooks/useFocusKeeper.ts';
import { EmbedFooter } from '../embed/EmbedFooter.tsx';
import { Footer } from './Footer.tsx';

/** No answer needs a footer or the keeper of the focus, so they load afterwards. */
export default function PageEnd({ embedded }: { embedded: boolean }): ReactNode {
  useFocusKeeper();
  return embedded ? <EmbedFooter /> : <Footer />;
}
