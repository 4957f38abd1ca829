import { useEffect } from 'react';

const isShown = (node: Node | null): node is HTMLElement =>
  node instanceof HTMLElement && node.offsetHeight > 0 && !node.matches('.sr-only, :disabled');

/** What now stands where something was removed, else what stood before it, else what held it. */
function successorOf({ target, previousSibling }: MutationRecord): HTMLElement | undefined {
  const inItsPlace = previousSibling ? previousSibling.nextSibling : target.firstChild;
  return [inItsPlace, previousSibling, target, target.parentElement].find(isShown);
}

function takeFocus(element: HTMLElement): void {
  if (!element.matches('a[href], button, input, select, textarea, [tabindex]')) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/**
 * When the control in focus is removed or disabled, the focus stays at that place, and does not fall to the top of
 * the page. A component that knows a better place still moves it there itself.
 */
export function useFocusKeeper(): void {
  useEffect(() => {
    let focused = document.activeElement;
    const remember = (): void => {
      focused = document.activeElement;
    };
    const observer = new MutationObserver((changes) => {
      // An embed must not take the focus from the page around it.
      if (!focused || !document.hasFocus()) return;
      const active = document.activeElement;
      if (active !== document.body && active !== focused) return;
      if (focused.isConnected) {
        if (focused.matches(':disabled')) takeFocus(focused.parentElement!);
        return;
      }
      const removal = changes.find(({ removedNodes }) => [...removedNodes].some((node) => node.contains(focused)));
      const successor = removal && successorOf(removal);
      if (successor) takeFocus(successor);
    });
    document.addEventListener('focusin', remember);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    return () => {
      document.removeEventListener('focusin', remember);
      observer.disconnect();
    };
  }, []);
}
