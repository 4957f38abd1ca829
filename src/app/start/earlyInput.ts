/** What a visitor did in the build-time HTML before the script arrived. */
import type { Texts } from '../form/texts.ts';

/** `boot.js` marks a button that was pressed too early to work. */
export const EARLY_CLICK = 'data-early-click';

type Control = HTMLInputElement | HTMLSelectElement;

function changedValue(control: Control): string | undefined {
  if (control instanceof HTMLSelectElement)
    return control.selectedOptions[0]?.defaultSelected ? undefined : control.value;
  if (control.type === 'checkbox')
    return control.checked === control.defaultChecked ? undefined : String(Number(control.checked));
  if (control.type === 'radio') return control.checked && !control.defaultChecked ? control.value : undefined;
  return control.value === control.defaultValue ? undefined : control.value;
}

export function earlyTexts(root: Element): Partial<Texts> {
  const changes = [...root.querySelectorAll<Control>('input[name], select[name]')].flatMap((control) => {
    const value = changedValue(control);
    return value === undefined ? [] : [[control.name === 'consumption' ? 'kwh' : control.name, value]];
  });
  return Object.fromEntries(changes) as Partial<Texts>;
}

/** Notes open folds, focus, caret and pressed buttons, and gives a function that repeats them in the live page. */
export function notePlace(root: Element): () => void {
  const summaries = (): HTMLElement[] => [...root.querySelectorAll('summary')];
  const opened = summaries()
    .filter((summary) => summary.matches('[open] > *'))
    .map((summary) => summary.textContent);
  const { name, value, type, selectionStart, selectionEnd } = document.activeElement as Partial<HTMLInputElement>;
  const pressed = [...root.querySelectorAll(`[${EARLY_CLICK}]`)].map((button) => button.textContent);
  return () => {
    for (const button of root.querySelectorAll('button')) if (pressed.includes(button.textContent)) button.click();
    for (const summary of summaries())
      if (opened.includes(summary.textContent)) summary.closest('details')!.open = true;
    const twins = name ? [...root.querySelectorAll<HTMLInputElement>(`[name="${name}"]`)] : [];
    const twin = type === 'radio' ? twins.find((radio) => radio.value === value) : twins[0];
    twin?.focus({ preventScroll: true });
    if (typeof selectionStart === 'number') twin?.setSelectionRange(selectionStart, selectionEnd ?? null);
  };
}
