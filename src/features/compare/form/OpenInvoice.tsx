import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { handOverInvoice, INVOICE_FILES } from '../../../state/controls/invoiceFile.ts';
import { useSetTexts } from '../../../state/form/LinkForm.tsx';
import { FileButton } from '../../../ui/files/FileButton.tsx';
import { compareMessages } from '../messages/screen.ts';

/** Takes an invoice to the bill check, which reads it. */
export function OpenInvoice(): ReactNode {
  const label = useMessages(compareMessages).folds.invoice;
  const setTexts = useSetTexts();

  function open(file: File): void {
    handOverInvoice(file);
    setTexts({ view: 'bill-check', from: '', to: '' });
  }

  return (
    <div className="grid min-w-0">
      <FileButton opens="invoice" label={label} accept={INVOICE_FILES} onFile={open} />
    </div>
  );
}
