import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { EARLY_STEP } from './earlyStep.ts';

type Step = () => void;

const stepOf = (control: Element): number => Number(control.getAttribute(EARLY_STEP));
const send = (control: Element, type: string): boolean => control.dispatchEvent(new Event(type, { bubbles: true }));

// React reports a change only if it differs from what a script last assigned. So each step assigns something else
// first, and then reaches the visitor's value by other means.
function retick(box: HTMLInputElement): Step {
  const { checked } = box;
  return () => {
    box.checked = !checked;
    box.click();
  };
}

function retype(field: HTMLInputElement): Step {
  const { value } = field;
  return () => {
    field.value = `${value} `;
    field.setRangeText(value, 0, value.length + 1);
    send(field, 'input');
  };
}

function reselect(select: HTMLSelectElement): Step {
  const { value } = select;
  return () => {
    select.value = value;
    send(select, 'change');
  };
}

/** How to repeat what was done to a control. A value that the browser restored has no mark, but counts too. */
function repeat(control: HTMLElement): Step | false {
  if (control instanceof HTMLSelectElement) return !control.selectedOptions[0]?.defaultSelected && reselect(control);
  if (!(control instanceof HTMLInputElement)) return () => control.click();
  if (control.type === 'radio') return control.checked && !control.defaultChecked && retick(control);
  if (control.type === 'checkbox') return control.checked !== control.defaultChecked && retick(control);
  return (stepOf(control) > 0 || control.value !== control.defaultValue) && retype(control);
}

function keepCaret(field: Element | null): Step | false {
  if (!(field instanceof HTMLInputElement) || field.selectionStart === null) return false;
  const { selectionStart, selectionEnd } = field;
  return () => field.setSelectionRange(selectionStart, selectionEnd);
}

/**
 * Repeats what the visitor did in the build-time HTML before the script arrived. It goes through the controls' own
 * handlers and in the same order, so the outcome does not depend on when the script came.
 */
export function useEarlyInput(): void {
  useLayoutEffect(() => {
    const page = document.querySelector<HTMLElement>('[data-static]');
    if (!page) return;
    const controls = [...page.querySelectorAll<HTMLElement>(`input, select, [${EARLY_STEP}]`)];
    const steps = [...controls.sort((a, b) => stepOf(a) - stepOf(b)).map(repeat), keepCaret(document.activeElement)];
    delete page.dataset.static;
    // Once this render is done, and the form is listening.
    queueMicrotask(() => {
      for (const fold of page.querySelectorAll('details[open]')) fold.dispatchEvent(new Event('toggle'));
      for (const step of steps) if (step) flushSync(step);
    });
  }, []);
}
