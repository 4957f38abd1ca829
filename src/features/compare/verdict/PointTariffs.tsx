import type { ReactNode } from 'react';
import { matchingBand, standardBands } from '../../../engine/consumption/bands.ts';
import { useMessages } from '../../../i18n/language.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { Table } from '../../../ui/Table.tsx';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';

export default function PointTariffs({ result: { points, totalKwh, format } }: { result: Result }): ReactNode {
  const t = useMessages(compareMessages).points;
  const names = useMessages(terms);
  const rows = points.map(({ customer, yearlyKwh, tariff }, index) => {
    const bands = standardBands(customer);
    const band = tariff ? bands[tariff - 1] : matchingBand(bands, yearlyKwh);
    return [String(index + 1), format.quantity(yearlyKwh, 'kWh'), band?.tariff ?? '–'];
  });
  const data = { 'data-figure': 'total-kwh', 'data-value': totalKwh.toFixed() };
  return (
    <Table
      caption={t.apart}
      head={[t.point, names.consumption, names.tariff]}
      rows={rows}
      foot={[names.total, { text: format.quantity(totalKwh, 'kWh'), data }, '']}
    />
  );
}
