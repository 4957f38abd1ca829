import type { ReactNode } from 'react';
import { totalOf } from '../../engine/prices/range.ts';
import { useFormat } from '../../i18n/language.ts';
import { Advance } from './after/Advance.tsx';
import { Dispute } from './after/Dispute.tsx';
import { Payment } from './after/Payment.tsx';
import { AverageAnswer } from './average/AverageAnswer.tsx';
import { useAverage } from './average/useAverage.ts';
import { CheckLayout } from './CheckLayout.tsx';
import { ListForm } from './form/ListForm.tsx';
import { advisesComplaint } from './result/Causes.tsx';
import { Lines } from './result/Lines.tsx';
import { ListAnswer, listVerdict } from './result/ListAnswer.tsx';
import { useCheck } from './useCheck.ts';

/** The invoice held against a price list. */
export function ListCheck(): ReactNode {
  const format = useFormat();
  const state = useCheck();
  const { result: check, refusal } = state;
  // The list is only our guess, but the average needs none.
  const { result: average } = useAverage(state.guessed && refusal?.code !== 'field');
  const spoken = check && `${format.span(totalOf(check.invoice, 'gross'))}. ${listVerdict(check, format)}`;
  const input = check?.invoice.input;
  return (
    <CheckLayout
      answer={
        <>
          {average && <AverageAnswer average={average} />}
          {average && <hr className="border-line" />}
          {check ? <ListAnswer check={check} /> : <p data-refusal={refusal?.code}>{refusal?.message}</p>}
        </>
      }
      spoken={spoken ?? refusal?.message ?? ''}
      form={<ListForm state={state} />}
    >
      {check && <Lines invoice={check.invoice} />}
      {input && (
        <Advance
          offer={input.offer}
          scenario={check.invoice.scenario}
          period={input.period}
          lockedOn={input.lockedOn}
          scaled={input.metering !== undefined}
          offers={state.offers}
        />
      )}
      <Payment owed={check && (check.billed ?? check.invoice.bill.gross).minus(check.advances ?? 0)} />
      {!(check && advisesComplaint(check, format)) && <Dispute className="card" />}
    </CheckLayout>
  );
}
