import { type ReactNode, useState } from 'react';
import { useMessages } from '../i18n/language.ts';
import { terms } from '../i18n/messages/terms.ts';
import type { CsvRows } from './csv.ts';
import { download } from './download.ts';

interface Props {
  /** Without the extension. */
  fileName: string;
  getRows: () => CsvRows;
  label?: string;
}

export function CsvButton({ fileName, getRows, label }: Props): ReactNode {
  const t = useMessages(terms);
  const [failed, setFailed] = useState(false);

  async function save(): Promise<void> {
    const { toCsv } = await import('./csv.ts');
    download(`${fileName}.csv`, toCsv(getRows()), 'text/csv;charset=utf-8');
  }

  return (
    <>
      <button
        type="button"
        className="button"
        onClick={() =>
          save().then(
            () => setFailed(false),
            () => setFailed(true),
          )
        }
      >
        {label ?? t.downloadCsv}
      </button>
      {failed && (
        <p role="alert" className="order-last w-full text-sm text-danger">
          {t.downloadFailed}
        </p>
      )}
    </>
  );
}
