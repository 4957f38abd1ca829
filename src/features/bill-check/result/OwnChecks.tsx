import type { ReactNode } from 'react';
import type { Decimal } from '../../../engine/basics/money.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { answerMessages } from '../messages/answer.ts';

/** The two things that no arithmetic can show, with the invoice's figures where we have them. */
export function OwnChecks({ paid, reading }: { paid?: Decimal; reading?: Decimal }): ReactNode {
  const t = useMessages(answerMessages).ownChecks;
  const format = useFormat();
  const aside = (figure: string | undefined): string => (figure ? ` (${figure})` : '');
  return (
    <p data-own-checks="" className="text-sm">
      <strong>{t.title}</strong>{' '}
      {t.what(aside(paid?.gt(0) ? format.money(paid) : undefined), aside(reading && format.quantity(reading, 'm³')))}
    </p>
  );
}
