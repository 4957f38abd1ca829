import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { DayPicker } from 'react-day-picker';
import { enGB } from 'react-day-picker/locale/en-GB';
import { sk } from 'react-day-picker/locale/sk';
import { type Day, yearOf } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { calendarMessages } from '../../i18n/messages/calendar.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { useToday } from '../today.ts';

const [YEARS_BACK, YEARS_AHEAD] = [20, 10];
const GAP_PX = 8;

const LOCALES = { sk, en: enGB };
const CLASS_NAMES = {
  month: 'grid grid-cols-[auto_minmax(0,1fr)_auto] items-start gap-x-[4px] gap-y-2',
  dropdowns: 'flex flex-wrap gap-[4px] *:max-w-full *:grow',
  dropdown: 'control px-[4px]',
  caption_label: 'hidden',
  button_previous: 'button px-[3px]',
  button_next: 'button px-[3px]',
  chevron: 'fill-current',
  month_grid: 'col-span-full w-full table-fixed text-center text-[length:min(0.875rem,22px)]',
  weekday: 'pb-1 font-normal text-muted',
  day: 'h-[min(2.25rem,48px)] p-0',
  day_button: 'h-[min(2.25rem,48px)] w-full rounded-lg not-in-aria-selected:hover:bg-sunken',
  selected: '*:bg-accent *:text-surface forced-colors:*:border-4',
  today: '*:border',
};

/** The picker counts in the browser's own time. Sweden writes dates as ISO does. */
const dateOf = (day: Day): Date => new Date(`${day}T12:00`);
const dayOf = (date: Date): Day => date.toLocaleDateString('sv');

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

interface Props {
  opener: HTMLElement;
  chosen: Day | undefined;
  onChoose: (day: Day) => void;
  onClose: () => void;
}

/** A month to pick a day from. The browser's own picker ignores the page's language, and is refused to an embed. */
export default function Calendar({ opener, chosen, onChoose, onClose }: Props): ReactNode {
  const t = useMessages(calendarMessages);
  const names = useMessages(terms);
  const { language } = useFormat();
  const dialog = useRef<HTMLDialogElement>(null);
  const today = useToday();
  const first = chosen ?? today;

  useLayoutEffect(() => {
    const element = dialog.current!;
    // It is measured and placed first, because opening scrolls to wherever it stands.
    element.style.display = 'block';
    place(element, opener);
    element.showModal();
    element.style.display = '';
    element.scrollIntoView({ block: 'nearest' });
    element.querySelector<HTMLElement>('td [tabindex="0"]')?.focus();
  }, [opener]);

  const close = (): void => dialog.current!.close();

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
        <DayPicker
          mode="single"
          required
          locale={LOCALES[language]}
          today={dateOf(today)}
          selected={chosen ? dateOf(chosen) : undefined}
          defaultMonth={dateOf(first)}
          startMonth={dateOf(`${Math.min(yearOf(today) - YEARS_BACK, yearOf(first))}-01-01`)}
          endMonth={dateOf(`${Math.max(yearOf(today) + YEARS_AHEAD, yearOf(first))}-12-01`)}
          captionLayout="dropdown"
          fixedWeeks
          classNames={CLASS_NAMES}
          navLayout="around"
          formatters={{ formatWeekdayName: (date) => t.weekdays[date.getDay()]! }}
          onSelect={(date) => {
            onChoose(dayOf(date));
            close();
          }}
        />
        <button type="button" className="button w-full" onClick={close}>
          {names.close}
        </button>
      </div>
    </dialog>
  );
}
