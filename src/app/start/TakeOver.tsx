import { useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { useSetTexts } from '../../state/form/LinkForm.tsx';
import { CONSUMPTION_INPUT, LOADING_STATE } from './showLoading.ts';

/** Enters the text as a key would, so that the field knows that it was typed by hand. */
function retype(field: HTMLInputElement, text: string): void {
  field.setRangeText(text, 0, field.value.length);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Carries what was typed into the loading state's consumption field over to the app's, with the focus and the caret. */
export function TakeOver(): null {
  const setTexts = useSetTexts();
  useLayoutEffect(() => {
    const early = document.querySelector<HTMLInputElement>(`${LOADING_STATE} ${CONSUMPTION_INPUT}`);
    if (!early) return;
    const { value, selectionStart, selectionEnd } = early;
    const field = document.querySelector<HTMLInputElement>(`#root ${CONSUMPTION_INPUT}`);
    const focused = document.activeElement === early;
    // Before the old field goes, or a phone would close its keyboard.
    if (focused) field?.focus({ preventScroll: true });

    // React takes no events until this render is done. A microtask still comes before the paint.
    queueMicrotask(() => {
      if (value) {
        // It was typed beside "kWh", whatever unit the link has.
        flushSync(() => setTexts({ unit: '' }));
        if (field) flushSync(() => retype(field, value));
        setTexts({ kwh: value });
      }
      if (focused && value) field?.setSelectionRange(selectionStart, selectionEnd);
      // Whoever was about to type into a blank field does not add to the value that has just come.
      else if (focused) field?.select();
    });
  }, [setTexts]);
  return null;
}
