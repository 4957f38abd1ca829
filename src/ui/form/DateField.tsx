import { type ReactNode, Suspense, useState } from 'react';
import { type Day, isDay } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { calendarMessages } from '../../i18n/messages/calendar.ts';
import { readTypedDay } from '../../input/typedDay.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { lazyPart } from '../lazyPart.tsx';
import { FieldFrame, type FieldProps } from './fields.tsx';

const Calendar = lazyPart(() => import('./Calendar.tsx'));

interface Props extends FieldProps<Day> {
  hideLabel?: boolean;
}

/** Ends a refused text, so that no laxer reader takes it for a date. */
const REFUSED = '…';

/**
 * The one date input. It gives an ISO day, '' when empty, and otherwise a text that is no day: the form keeps that as
 * typed and withholds its result. A native date input would follow the browser's language and take no pasting.
 */
export function DateField({ name, value, onChange, problem, ...frame }: Props): ReactNode {
  const t = useMessages(calendarMessages);
  const format = useFormat();
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  const [opener, setOpener] = useState<HTMLElement>();
  const refused = value.endsWith(REFUSED) ? value.slice(0, -REFUSED.length) : undefined;
  const written = isDay(value) ? format.day(value).replace(/\s/g, ' ') : (refused ?? value);

  function type(text: string): void {
    const next = readTypedDay(text).value ?? (text.trim() && text + REFUSED);
    setTyped({ text, value: next });
    onChange(next);
  }

  return (
    <FieldFrame {...frame} problem={refused ? readTypedDay(refused).problem : problem}>
      {(control) => (
        <>
          <div className="relative">
            <input
              {...control}
              name={name}
              value={typed?.value === value ? typed.text : written}
              placeholder={t.pattern}
              onChange={(event) => type(event.target.value)}
              onBlur={() => setTyped(undefined)}
              inputMode="decimal"
              autoComplete="off"
              spellCheck={false}
              className="control pr-8 max-[22rem]:pl-1.5"
            />
            <button
              type="button"
              aria-label={t.calendar}
              aria-description={frame.label}
              aria-haspopup="dialog"
              onClick={(event) => setOpener(event.currentTarget)}
              className="absolute inset-y-0 right-0 grid w-8 place-items-center rounded-lg text-accent print:hidden"
            >
              <svg aria-hidden viewBox="0 0 20 20" className="w-5 fill-none stroke-current stroke-[1.5]">
                <path d="M3 4.5h14V17H3zM3 8.5h14M6.5 2v4M13.5 2v4" />
              </svg>
            </button>
          </div>
          {opener && (
            <ErrorBoundary>
              <Suspense>
                <Calendar
                  opener={opener}
                  chosen={isDay(value) ? value : undefined}
                  onChoose={onChange}
                  onClose={() => setOpener(undefined)}
                />
              </Suspense>
            </ErrorBoundary>
          )}
        </>
      )}
    </FieldFrame>
  );
}
