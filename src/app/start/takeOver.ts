import { flushSync } from 'react-dom';
import { EARLY_STEP } from './earlyStep.ts';

/** What to do to the live page's counterpart of a control. */
type Step<Control = HTMLElement> = (twin: Control) => void;
type Field = HTMLInputElement;

const CONTROLS = 'input, select, button, a, summary';

const stepOf = (control: Element): number => Number(control.getAttribute(EARLY_STEP));
const send = (control: Element, type: string): boolean => control.dispatchEvent(new Event(type, { bubbles: true }));

/** What tells a control from the others, in the frame and in the app alike. */
function keyOf(control: Element): string {
  const { tagName, name, type, value, ariaLabel, textContent } = control as Field;
  return [tagName, name || ariaLabel || textContent, type === 'radio' ? value : type].join();
}

// React reports a change only if it differs from what a script last assigned. So each step assigns something else
// first, and then reaches the visitor's value by other means.
function retick({ checked }: Field): Step<Field> {
  return (box) => {
    box.checked = !checked;
    box.click();
  };
}

function retype({ value }: Field): Step<Field> {
  return (field) => {
    field.value = `${value} `;
    field.setRangeText(value, 0, value.length + 1);
    send(field, 'input');
  };
}

function refile({ files }: Field): Step<Field> {
  return (field) => {
    field.files = files;
    send(field, 'change');
  };
}

function reselect({ value }: HTMLSelectElement): Step<HTMLSelectElement> {
  return (select) => {
    select.value = value;
    send(select, 'change');
  };
}

function repeat(control: HTMLElement): Step<never> | false {
  if (control instanceof HTMLSelectElement) return reselect(control);
  if (!(control instanceof HTMLInputElement)) return (twin: HTMLElement) => twin.click();
  if (control.type === 'file') return refile(control);
  if (control.type === 'radio') return control.checked && retick(control);
  return control.type === 'checkbox' ? retick(control) : retype(control);
}

/** Whether it differs from the HTML, as it does when the browser has restored its value. */
function isChanged(control: HTMLElement): boolean {
  if (control instanceof HTMLSelectElement) return !control.selectedOptions[0]?.defaultSelected;
  if (!(control instanceof HTMLInputElement)) return false;
  const { type, checked, defaultChecked, value, defaultValue } = control;
  // A checkbox with no value of its own says "on", though its default is empty.
  return checked !== defaultChecked || (type !== 'checkbox' && value !== defaultValue);
}

function refocus(control: Element): Step {
  const { value, selectionStart = null, selectionEnd } = control as Field;
  return (twin) => {
    twin.focus({ preventScroll: true });
    if (selectionStart === null || !(twin instanceof HTMLInputElement)) return;
    // Whoever was about to type into a blank field does not add to the value that has just come.
    if (twin.value === value) twin.setSelectionRange(selectionStart, selectionEnd);
    else twin.select();
  };
}

function reopen(summary: HTMLElement): void {
  const fold = summary.parentElement as HTMLDetailsElement;
  fold.open = true;
  send(fold, 'toggle');
}

/**
 * Puts the live page in place of the HTML, unless it has hydrated it, and repeats what the visitor did there. That goes
 * through the controls' own handlers and in the same order, so the outcome does not depend on when the script came.
 */
export function takeOver(page: HTMLElement, live: HTMLElement): void {
  const all = (selector: string): HTMLElement[] => [...page.querySelectorAll<HTMLElement>(selector)];
  const twinOf = (control: Element): Element | undefined =>
    page === live ? control : [...live.querySelectorAll(CONTROLS)].find((it) => keyOf(it) === keyOf(control));
  // A number typed into a frame was meant in the unit that stood beside it.
  const misled = (control: HTMLElement): boolean =>
    control.matches(`[${EARLY_STEP}] + select`) && (twinOf(control) as Field)?.value !== (control as Field).value;
  const used = all(CONTROLS).filter((it) => stepOf(it) > 0 || (page === live ? isChanged(it) : misled(it)));
  const { activeElement: focused } = document;
  const steps = [
    ...all('details[open] > summary').map((summary) => [summary, reopen] as const),
    ...used.sort((a, b) => stepOf(a) - stepOf(b)).map((control) => [control, repeat(control)] as const),
    ...(focused && page.contains(focused) ? [[focused, refocus(focused)] as const] : []),
  ];
  delete page.dataset.static;
  if (page !== live) page.replaceWith(live);
  // Once this render is done, and the form is listening.
  queueMicrotask(() => {
    for (const [control, step] of steps) {
      const twin = twinOf(control);
      if (step && twin) flushSync(() => step(twin as never));
    }
  });
}

/** A press that began on the frame must end on it, or it would be no click. It is given a second. */
export function whenReleased(page: HTMLElement, callback: () => void, tries = 20): void {
  if (tries === 0 || !page.querySelector(`:is(${CONTROLS}):active`)) return callback();
  setTimeout(() => whenReleased(page, callback, tries - 1), 50);
}
