/** An invoice that was chosen on another screen, on its way to the bill check. */
let waiting: File | undefined;

export const INVOICE_FILES = '.pdf,.xml,.txt,.csv,.xlsx,image/*';

export function handOverInvoice(file: File | undefined): void {
  waiting = file;
}

export const waitingInvoice = (): File | undefined => waiting;
