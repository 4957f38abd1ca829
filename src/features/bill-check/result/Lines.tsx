import type { ReactNode } from 'react';
import { monthParts } from '../../../engine/basics/calendar.ts';
import { type Invoice, priceChangeDays } from '../../../engine/invoice/invoice.ts';
import type { Stretch } from '../../../engine/invoice/metering.ts';
import { isLastResort } from '../../../engine/lastResort/lastResort.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { BillLines } from '../../../ui/prices/BillLines.tsx';
import { PrintedFold } from '../../../ui/PrintedFold.tsx';
import { lineMessages } from '../messages/lines.ts';
import { assumesConversion } from '../request.ts';

function conversionText({ kwh, volume }: Stretch, format: Format): string {
  const energy = format.quantity(kwh, 'kWh');
  if (!volume) return energy;
  const { corrected } = lineMessages[format.language];
  const { start, end, correction, correctedM3, calorificValue } = volume;
  const readings = `(${format.number(end)} − ${format.number(start)}) m³ × ${format.number(correction, 3, 12)}`;
  const exact = format.number(correctedM3.times(calorificValue));
  const product = `${format.quantity(correctedM3, 'm³')} × ${format.number(calorificValue, 3)} kWh/m³ = ${exact}`;
  return `${readings}, ${corrected} ${product}, ${corrected} ${energy}`;
}

/** The rules that shaped this invoice. */
function remarksOf(invoice: Invoice, format: Format): (string | false | undefined)[] {
  const t = lineMessages[format.language];
  const { offer, period, metering, meterRemoved, lockedOn = period.from } = invoice.input;
  const changes = priceChangeDays(invoice);
  const notices = invoice.notices.filter(({ code }) => !['minimum-term', 'once-included', 'dpi-month'].includes(code));
  return [
    metering?.conversion && t.rounding,
    monthParts(period).some(({ days, daysInMonth }) => days < daysInMonth) && t.partMonths,
    changes.length > 0 && t.changes(changes.map((day) => format.day(day)).join(', ')),
    changes.some((day) => day !== metering?.between?.day) && t.split,
    isLastResort(offer) && t.locked(format.day(lockedOn)),
    meterRemoved && t.waived(format.period(meterRemoved), invoice.rates[0]!.list.rules?.feeWaiver?.clause),
    ...notices.map((notice) => word(noticeMessages[format.language], notice)),
    t.checkedOn(format.day(invoice.scenario.today)),
  ];
}

export function Lines({ invoice }: { invoice: Invoice }): ReactNode {
  const t = useMessages(lineMessages);
  const format = useFormat();
  const { metering } = invoice.input;
  const assumed = assumesConversion(useLink().link);
  const remarks = [assumed && t.defaults, ...remarksOf(invoice, format)].filter((it) => typeof it === 'string');
  return (
    <PrintedFold title={t.title} openWhen={metering !== undefined}>
      {invoice.stretches.map((stretch) => (
        <p key={stretch.from} className="text-sm">
          <span className="font-medium">{format.period(stretch)}:</span> {conversionText(stretch, format)}
        </p>
      ))}
      <BillLines bill={invoice.bill} />
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {remarks.map((remark) => (
          <li key={remark}>{remark}</li>
        ))}
      </ul>
    </PrintedFold>
  );
}
