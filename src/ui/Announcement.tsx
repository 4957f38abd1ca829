import { type ReactNode, useEffect, useRef, useState } from 'react';

const PAUSE_MS = 900;

interface Props {
  text: string;
  /** The text that it starts with is told too, as when a result appears in answer to an opened file. */
  isNews?: boolean;
}

/** Tells screen readers a changed result once typing pauses, not on every keystroke. Keep it mounted. */
export function Announcement({ text, isNews }: Props): ReactNode {
  const known = useRef(isNews ? '' : text);
  const [told, setTold] = useState('');
  useEffect(() => {
    if (text === known.current) return;
    const timer = setTimeout(() => {
      known.current = text;
      setTold(text);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p role="status" className="sr-only">
      {told}
    </p>
  );
}
