import type { ReactNode } from 'react';
import { EmbedFooter } from '../embed/EmbedFooter.tsx';
import { Footer } from './Footer.tsx';

/** No answer needs a footer, so it loads afterwards. */
export default function PageEnd({ embedded }: { embedded: boolean }): ReactNode {
  return embedded ? <EmbedFooter /> : <Footer />;
}
