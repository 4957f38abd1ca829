import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import {
  addDays,
  addMonths,
  type Day,
  dayOfMonth,
  firstDayOf,
  isDay,
  isMonth,
  lastDayOf,
  type Month,
  monthOf,
  yearOf,
} from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { calendarMessages } from '../../i18n/messages/calendar.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useToday } from '../today.ts';
import { MonthField } from './MonthField.tsx';

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };
const [YEARS_BACK, YEARS_AHEAD] = [20, 10];
const GAP_PX = 8;

/** By its field, since the middle of a tall embed may be out of sight. */
function place(dialog: HTMLElement, opener: HTMLElement): void {
  const { right, top, bottom } = opener.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = dialog;
  const end = bottom + height + GAP_PX;
  // Where neither side is in sight, it goes below if the page can be scrolled that far.
  const below = end <= innerHeight || (top < height + GAP_PX && scrollY + end <= document.body.offsetHeight);
  dialog.style.left = `${scrollX + Math.max(GAP_PX, right - width)}px`;
  dialog.style.top = `${scrollY + (below ? bottom + GAP_PX : Math.max(0, top - height - GAP_PX))}px`;
}

function focusDay(dialog: HTMLElement): void {
  dialog.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
}

interface Props {
  opener: HTMLElement;
  chosen: Day | undefined;
  onChoose: (day: Day) => void;
  onClose: () => void;
}

/** A month to pick a day from. The browser's own picker ignores the page's language, and is refused to an embed. */
export function Calendar({ opener, chosen, onChoose, onClose }: Props): ReactNode {
  const t = useMessages(calendarMessages);
  const names = useMessages(terms);
  const format = useFormat();
  const dialog = useRef<HTMLDialogElement>(null);
  const today = useToday();
  const [cursor, setCursor] = useState(chosen ?? today);
  const month = monthOf(cursor);
  const days = Array.from({ length: dayOfMonth(lastDayOf(month)) }, (_, index) => addDays(firstDayOf(month), index));
  const firstColumn = new Date(firstDayOf(month)).getUTCDay() || 7;

  useLayoutEffect(() => {
    const element = dialog.current!;
    // It is measured and placed first, because opening scrolls to wherever it stands.
    element.style.display = 'block';
    place(element, opener);
    element.showModal();
    element.style.display = '';
    element.scrollIntoView({ block: 'nearest' });
    focusDay(element);
  }, [opener]);

  const close = (): void => dialog.current!.close();
  const turnTo = (next: Month): void => void (isMonth(next) && setCursor(firstDayOf(next)));

  function move(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step || !isDay(addDays(cursor, step))) return;
    event.preventDefault();
    flushSync(() => setCursor(addDays(cursor, step)));
    focusDay(dialog.current!);
  }

  const turner = (label: string, sign: string, count: number): ReactNode => (
    <button type="button" aria-label={label} className="button" onClick={() => turnTo(addMonths(month, count))}>
      {sign}
    </button>
  );

  return (
    <dialog
      ref={dialog}
      aria-label={t.calendar}
      onClose={() => {
        onClose();
        opener.focus();
      }}
      onClick={({ target, currentTarget }) => target === currentTarget && close()}
      className="absolute right-auto bottom-auto max-h-none w-76 max-w-[calc(100vw-16px)] rounded-2xl border border-edge bg-surface text-ink shadow-lg backdrop:bg-transparent"
    >
      <div className="space-y-2 p-[12px]">
        <MonthField
          hideLabel
          label={format.month(month)}
          value={month}
          onChange={turnTo}
          years={[yearOf(today) - YEARS_BACK, yearOf(today) + YEARS_AHEAD]}
        />
        {/* Always six weeks high, so that the buttons below stay under the finger. */}
        <div
          onKeyDown={move}
          className="grid grid-cols-7 grid-rows-[auto_repeat(6,min(2.25rem,48px))] text-center text-[length:min(0.875rem,22px)]"
        >
          {t.weekdays.map((weekday) => (
            <span key={weekday} aria-hidden className="pb-1 text-muted">
              {weekday}
            </span>
          ))}
          {days.map((day, index) => (
            <button
              key={day}
              type="button"
              tabIndex={day === cursor ? 0 : -1}
              aria-label={format.day(day)}
              aria-pressed={day === chosen}
              aria-current={day === today ? 'date' : undefined}
              style={index === 0 ? { gridColumnStart: firstColumn } : undefined}
              onClick={() => {
                onChoose(day);
                close();
              }}
              className="rounded-lg hover:bg-sunken aria-pressed:bg-accent aria-pressed:text-surface aria-[current]:border forced-colors:aria-pressed:border-4"
            >
              {index + 1}
            </button>
          ))}
        </div>
        <div className="flex justify-between gap-[8px]">
          {turner(t.earlier, '‹', -1)}
          <button type="button" className="button" onClick={close}>
            {names.close}
          </button>
          {turner(t.later, '›', 1)}
        </div>
      </div>
    </dialog>
  );
}
