import type { Format } from '../../../i18n/format.ts';

/** A plain decimal with the language's own mark, and with every printed place kept. */
export const asPrinted = (amount: string, { language }: Format): string =>
  language === 'sk' ? amount.replace('.', ',') : amount;
