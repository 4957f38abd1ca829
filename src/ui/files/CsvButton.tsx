import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import type { CsvRows } from './csv.ts';
import { DownloadButton } from './DownloadButton.tsx';

interface Props {
  /** Without the extension. */
  fileName: string;
  getRows: () => CsvRows | Promise<CsvRows>;
  label?: string;
}

export function CsvButton({ fileName, getRows, label }: Props): ReactNode {
  const t = useMessages(terms);
  const getContent = async (): Promise<string> => (await import('./csv.ts')).toCsv(await getRows());
  return (
    <DownloadButton
      label={label ?? t.downloadCsv}
      fileName={`${fileName}.csv`}
      type="text/csv;charset=utf-8"
      getContent={getContent}
    />
  );
}
