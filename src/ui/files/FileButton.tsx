import { type ReactNode, useRef } from 'react';

interface Props {
  label: string;
  /** File name endings, with commas between. */
  accept: string;
  onFile: (file: File) => void;
  /** The public name of what it opens. */
  opens?: string;
  id?: string;
  name?: string;
  describedBy?: string;
}

/** Opens a file. The browser's own control is hidden, because it speaks the browser's language and not the page's. */
export function FileButton({ label, onFile, describedBy, opens, ...input }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" aria-describedby={describedBy} onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input
        {...input}
        ref={picker}
        type="file"
        data-opens={opens}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // Lets the same file be opened again once it is corrected.
          target.value = '';
        }}
      />
    </>
  );
}
