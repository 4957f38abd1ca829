import type { ReactNode } from 'react';
import { totalOf } from '../../engine/prices/range.ts';
import { useFormat } from '../../i18n/language.ts';
import { Advance } from './after/Advance.tsx';
import { Payment } from './after/Payment.tsx';
import { CheckLayout } from './CheckLayout.tsx';
import { InvoiceForm } from './form/InvoiceForm.tsx';
import { Answer } from './result/Answer.tsx';
import { Lines } from './result/Lines.tsx';
import { verdictOf } from './result/Verdict.tsx';
import { useCheck } from './useCheck.ts';

/** The invoice held against a price list. */
export function ListCheck(): ReactNode {
  const format = useFormat();
  const state = useCheck();
  const { check, refusal } = state;
  const spoken = check && `${format.span(totalOf(check.invoice, 'gross'))}. ${verdictOf(check, format)}`;
  return (
    <>
      <CheckLayout
        answer={check ? <Answer check={check} /> : <p data-refusal={refusal?.code}>{refusal?.message}</p>}
        spoken={spoken ?? refusal?.message ?? ''}
        form={<InvoiceForm state={state} />}
        lines={check && <Lines invoice={check.invoice} />}
      />
      {check && <Advance invoice={check.invoice} offers={state.offers} />}
      <Payment check={check} />
    </>
  );
}
