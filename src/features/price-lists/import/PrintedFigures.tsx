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
  // Without a heading of its own, a column goes by what we take it for.
  const titles = columns.map(({ heading, measure, vat }, index) => {
    if (heading && columns.filter((it) => it.heading === heading).length === 1) return heading;
    return measure
      ? `${meanings.measure[measure]} ${vat && measure !== 'unused' ? meanings.vat[vat] : ''}`
      : t.column(index + 1);
  });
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
