import { Component, type ReactNode } from 'react';
import { useMessages } from '../i18n/language.ts';
import { terms } from '../i18n/messages/terms.ts';
import { reloadWithDrafts } from './drafts.ts';
import { forgetFailedLoads } from './lazyPart.tsx';
import { Note } from './Note.tsx';

function Failure(): ReactNode {
  const t = useMessages(terms);
  return (
    <Note tone="warning" role="alert">
      <p>{navigator.onLine ? t.crashed : t.notKept}</p>
      <button type="button" className="button mt-2" onClick={reloadWithDrafts}>
        {t.reload}
      </button>
    </Note>
  );
}

interface Props {
  children: ReactNode;
  /** The children get another try whenever this changes. */
  resetKey?: unknown;
}

/** Keeps a failure to its own part of the page. */
export class ErrorBoundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(): void {
    forgetFailedLoads();
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.failed && previous.resetKey !== this.props.resetKey) this.setState({ failed: false });
  }

  override render(): ReactNode {
    return this.state.failed ? <Failure /> : this.props.children;
  }
}
