import type { ReactNode } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { ShareBar } from '../../state/controls/ShareBar.tsx';
import { useLinkPart, useSetTexts } from '../../state/form/LinkForm.tsx';
import { ListCheck } from './ListCheck.tsx';
import { billCheckMessages } from './messages/screen.ts';
import { InvoiceOpener } from './printed/open/InvoiceOpener.tsx';
import { Report } from './printed/open/Report.tsx';
import { useReading } from './printed/open/useReading.ts';
import { PrintedCheck } from './printed/PrintedCheck.tsx';
import { useCopy } from './printed/useCopy.ts';
import { OWN_RATES, readsMeter, usesOwnRates } from './request.ts';

export default function BillCheckScreen(): ReactNode {
  const t = useMessages(billCheckMessages);
  const { ownRates, chosen, metering } = useLinkPart(({ texts, link }) => ({
    ownRates: usesOwnRates(texts),
    chosen: texts.list !== '',
    metering: readsMeter(link) ? 'meter' : 'kwh',
  }));
  const setTexts = useSetTexts();
  const copy = useCopy();
  const reading = useReading(copy);
  // With no `list`, the fields that are filled in choose the check. So that is written down before any of them is edited.
  const keepMode = (): void => void (!chosen && setTexts(ownRates ? { list: OWN_RATES } : { metering }));
  return (
    <>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p className="print:hidden">{t.intro}</p>
      </div>
      <InvoiceOpener reading={reading} copy={copy} />
      {/* The figures of the invoice before are not shown under the name of the one that is being read. */}
      {!reading.busy && (
        <div onFocusCapture={keepMode} onClickCapture={keepMode}>
          {ownRates ? <PrintedCheck copy={copy} /> : <ListCheck />}
        </div>
      )}
      {reading.report && !reading.problem && <Report text={reading.report} className="card print:hidden" />}
      <ShareBar />
    </>
  );
}
