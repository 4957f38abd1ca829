import type { Format } from '../../../i18n/format.ts';
import type { Problems } from '../../../input/priceList/draft.ts';
import type { FieldProps } from '../../../ui/form/fields.tsx';

/** Ties a field to its correction, or else to what was found. */
export type Bind = (field: string, found: string) => Pick<FieldProps, 'name' | 'value' | 'onChange' | 'problem'>;

export const hasProblem = (problems: Problems, prefix: string): boolean =>
  Object.keys(problems).some((field) => field.startsWith(prefix));

/** A plain decimal with the language's own mark, and with every printed place kept. */
export const asPrinted = (amount: string, { language }: Format): string =>
  language === 'sk' ? amount.replace('.', ',') : amount;
