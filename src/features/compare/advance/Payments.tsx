/** The advance, and what we take to have been paid so far. */
import { type ReactNode, useRef } from 'react';
import type { AdvanceOutlook } from '../../../engine/advance/outlook.ts';
import type { Progress } from '../../../engine/advance/payments.ts';
import type { Day } from '../../../engine/basics/calendar.ts';
import type { Format } from '../../../i18n/format.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import type { FieldTexts } from '../../../state/form/fieldTexts.ts';
import { useField, useParameters, useSetTexts } from '../../../state/form/LinkForm.tsx';
import { NOTHING_STATED } from '../../../state/link/advanceParameters.ts';
import { useToday } from '../../../state/today.ts';
import { NumberField } from '../../../ui/form/fields.tsx';
import { advanceMessages } from './messages/advance.ts';
import { euros } from './sentence.ts';

/** Where the payments stand today, as the link says it. */
function asStated({ paid, left }: Progress, today: Day, format: Format): Partial<FieldTexts> {
  return { advancesPaid: format.typed(paid), advancesLeft: String(left), advancesOn: today };
}

interface AmountProps {
  /** A new amount holds from now on, so what this says was paid stays. */
  progress?: Progress;
  doubt?: string;
}

export function AmountField({ progress, doubt }: AmountProps): ReactNode {
  const t = useMessages(advanceMessages).fields;
  const format = useFormat();
  const today = useToday();
  const setTexts = useSetTexts();
  const field = useField('advanceAmount');
  // Taken on entering the field, since each key there is saved, and the first ones are no amount that was ever paid.
  const paidBefore = useRef<Partial<FieldTexts>>(undefined);
  return (
    <div onFocus={() => (paidBefore.current = progress?.paid.gt(0) ? asStated(progress, today, format) : undefined)}>
      <NumberField
        {...field}
        label={t.advanceAmount}
        unit="€"
        hint={t.amountHint}
        problem={field.problem ?? doubt}
        onChange={(advanceAmount) => setTexts({ advanceAmount, ...paidBefore.current })}
      />
    </div>
  );
}

/** `outlook` is missing while this field, or another, is refused. */
export function PaidField({ outlook }: { outlook?: AdvanceOutlook }): ReactNode {
  const { fields, paid: t } = useMessages(advanceMessages);
  const format = useFormat();
  const today = useToday();
  const setTexts = useSetTexts();
  const field = useField('advancesPaid');
  const { advancesLeft, advancesOn = today } = useParameters('advancesLeft', 'advancesOn');
  const progress = outlook?.progress;
  if (!field.value && !progress?.gone) return null;

  const amount = outlook && euros(outlook.amount, format);
  const said = progress &&
    amount && [progress.stated ? t.stated : t.assumed(progress.gone, amount), t.left(progress.left, amount)];
  return (
    <NumberField
      {...field}
      // What has fallen due since the visitor gave the sum is in it by now.
      value={progress?.stated && advancesOn < today ? format.typed(progress.paid) : field.value}
      label={fields.advancesPaid}
      unit="€"
      placeholder={progress && format.typed(progress.paid)}
      onChange={(advancesPaid) => {
        const left = advancesLeft && progress && { advancesLeft: String(progress.left) };
        setTexts({ advancesPaid, advancesOn: advancesPaid || advancesLeft ? today : '', ...left });
      }}
      hint={
        said && (
          <>
            {said.join(' ')}{' '}
            {progress.stated && (
              <button
                type="button"
                className="link min-h-6 text-left print:hidden"
                onClick={() => setTexts(NOTHING_STATED)}
              >
                {t.allAlike(amount)}
              </button>
            )}
          </>
        )
      }
    />
  );
}

export function LeftField({ progress }: { progress?: Progress }): ReactNode {
  const t = useMessages(advanceMessages).fields;
  const format = useFormat();
  const today = useToday();
  const setTexts = useSetTexts();
  const field = useField('advancesLeft');
  const { advancesOn = today } = useParameters('advancesOn');
  return (
    <NumberField
      {...field}
      value={field.value && progress && advancesOn < today ? String(progress.left) : field.value}
      label={t.advancesLeft}
      placeholder={progress && String(progress.left)}
      onChange={(advancesLeft) =>
        setTexts({ ...(progress?.stated && asStated(progress, today, format)), advancesLeft, advancesOn: today })
      }
    />
  );
}
