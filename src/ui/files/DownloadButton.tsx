import { type ReactNode, useState } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { download } from './download.ts';

interface Props {
  label: string;
  fileName: string;
  type: string;
  /** May fail, as it loads the library that writes the file. */
  getContent: () => Promise<BlobPart>;
}

export function DownloadButton({ label, fileName, type, getContent }: Props): ReactNode {
  const t = useMessages(terms);
  const [failed, setFailed] = useState(false);

  function save(): void {
    setFailed(false);
    getContent().then(
      (content) => download(fileName, content, type),
      () => setFailed(true),
    );
  }

  return (
    <>
      <button type="button" className="button" onClick={save}>
        {label}
      </button>
      {failed && (
        <p role="alert" className="order-last w-full text-sm text-danger">
          {t.downloadFailed}
        </p>
      )}
    </>
  );
}
