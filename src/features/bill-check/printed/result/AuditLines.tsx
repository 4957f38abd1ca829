import type { ReactNode } from 'react';
import type { Audit } from '../../../../engine/invoice/printed/audit.ts';
import { useFormat, useMessages } from '../../../../i18n/language.ts';
import { terms } from '../../../../i18n/messages/terms.ts';
import { Fact, Facts } from '../../../../ui/Facts.tsx';
import { PrintedFold } from '../../../../ui/PrintedFold.tsx';
import { lineName, lineProduct } from '../../messages/faults.ts';
import { lineMessages } from '../../messages/lines.ts';

/** The lines as they should have been billed. */
export function AuditLines({ audit: { lines, net, vat, gross, scenario } }: { audit: Audit }): ReactNode {
  const t = useMessages(lineMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const vatRates = [...new Set(lines.map(({ vatRate }) => format.percent(vatRate)))];
  return (
    <PrintedFold title={t.title}>
      <div className="text-sm">
        <Facts>
          {lines.map((line, index) => (
            <Fact key={index} label={lineName(line, format)} value={line.due} note={lineProduct(line, format)} />
          ))}
          <Fact label={`${names.total} ${names.net}`} value={net} />
          <Fact label={`${names.vat} ${vatRates.join(', ')}`} value={vat} />
          <Fact label={`${names.total} ${names.gross}`} value={gross} />
        </Facts>
        <p className="pt-2 text-muted">{t.checkedOn(format.day(scenario.today))}</p>
      </div>
    </PrintedFold>
  );
}
