import { useEffectEvent, useLayoutEffect } from 'react';
import { useLink } from '../form/LinkForm.tsx';
import { EARLY_CLICK } from './earlyClick.ts';

type Control = HTMLInputElement | HTMLSelectElement;

function changedValue(control: Control): string | undefined {
  if (control instanceof HTMLSelectElement)
    return control.selectedOptions[0]?.defaultSelected ? undefined : control.value;
  if (control.type === 'checkbox')
    return control.checked === control.defaultChecked ? undefined : String(Number(control.checked));
  if (control.type === 'radio') return control.checked && !control.defaultChecked ? control.value : undefined;
  return control.value === control.defaultValue ? undefined : control.value;
}

/** Takes over what the visitor did in the build-time HTML before the script arrived. */
export function useEarlyInput(): void {
  const { setTexts } = useLink();
  const takeOver = useEffectEvent((page: HTMLElement) => {
    const changes = [...page.querySelectorAll<Control>('input[name], select[name]')].flatMap((control) => {
      const value = changedValue(control);
      return value === undefined ? [] : [[control.name === 'consumption' ? 'kwh' : control.name, value]];
    });
    delete page.dataset.static;
    // Once this render is done, and the form is listening.
    queueMicrotask(() => {
      for (const button of page.querySelectorAll<HTMLElement>(`[${EARLY_CLICK}]`)) button.click();
      for (const fold of page.querySelectorAll('details[open]')) fold.dispatchEvent(new Event('toggle'));
      setTexts(Object.fromEntries(changes));
    });
  });
  useLayoutEffect(() => {
    const page = document.querySelector<HTMLElement>('[data-static]');
    if (page) takeOver(page);
  }, []);
}
