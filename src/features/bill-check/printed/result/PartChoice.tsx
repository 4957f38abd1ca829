import type { ReactNode } from 'react';
import { standardBands } from '../../../../engine/consumption/bands.ts';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import type { ReadInvoice } from '../../../../input/invoice/reading.ts';
import { useParameters } from '../../../../state/form/LinkForm.tsx';
import { SelectField } from '../../../../ui/form/fields.tsx';
import { Note } from '../../../../ui/Note.tsx';
import { openingMessages } from '../../messages/opening.ts';
import type { Copy } from '../useCopy.ts';

/** Names the document, and where only a part of it is checked, says which. */
export function PartChoice({ copy: { opened, choose } }: { copy: Copy }): ReactNode {
  const t = useMessages(openingMessages);
  const format = useFormat();
  const { restNet, foreign } = useParameters('restNet', 'foreign');
  function nameOf({ values: { tariff, customer, usedKwh } }: ReadInvoice, index: number): string {
    const band =
      tariff && standardBands(customer === 'business' ? 'business' : 'household')[Number(tariff) - 1]?.tariff;
    return [t.point(index + 1), band, usedKwh && format.quantity(usedKwh, 'kWh')].filter(Boolean).join(', ');
  }
  const kind = opened?.kind ?? (restNet ? 'part' : undefined);
  return (
    <>
      {kind && kind !== 'summary' && (
        <p data-document={kind} className="text-sm font-medium">
          {t.kinds[kind]}
        </p>
      )}
      {opened && opened.points.length > 1 && (
        <SelectField
          name="point"
          label={t.whichPoint}
          value={String(opened.chosen)}
          options={opened.points.map((point, index) => ({ value: String(index), label: nameOf(point, index) }))}
          onChange={(index) => choose(Number(index))}
        />
      )}
      {foreign === '1' && <Note>{t.foreign}</Note>}
    </>
  );
}
