import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { type Column, tariffName } from '../../../input/priceList/found.ts';
import { Table } from '../../../ui/Table.tsx';
import { asPrinted } from '../editor/asPrinted.ts';
import { importMessages } from '../messages/importing.ts';
import { useMeanings } from './useMeanings.ts';

export function PrintedFigures({ columns }: { columns: readonly Column[] }): ReactNode {
  const t = useMessages(importMessages);
  const names = useMessages(terms);
  const meanings = useMeanings();
  const format = useFormat();
  const tariffs = [...new Set(columns.flatMap(({ figures }) => Object.keys(figures)))];
  const titles = columns.map(({ measure, vat }, index) =>
    measure
      ? `${meanings.measure[measure]} ${vat && measure !== 'unused' ? meanings.vat[vat] : ''}`
      : t.column(index + 1),
  );
  return (
    <Table
      caption={t.printed}
      hideCaption
      head={[names.tariff, ...titles]}
      rows={tariffs.map((tariff) => [
        tariffName(tariff),
        ...columns.map(({ figures }) => asPrinted(figures[tariff]?.amount || '–', format)),
      ])}
    />
  );
}
