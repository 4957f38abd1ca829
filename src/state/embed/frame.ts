/** The host's side of an embed. It goes into `embed.js`, so it imports nothing but types. */
import type { FrameMessage } from './protocol.ts';

const FIRST_HEIGHT_PX = 900;

/** Makes a frame of the app at `appUrl` that follows its content's height. `signal` ends its listening. */
export function createFrame(
  appUrl: string,
  parameters: Record<string, string>,
  signal?: AbortSignal,
): HTMLIFrameElement {
  const url = new URL(`./?${new URLSearchParams({ ...parameters, embed: '1' })}`, appUrl);
  const frame = document.createElement('iframe');
  frame.setAttribute('loading', 'lazy');
  frame.src = url.href;
  frame.title = `Plynomer – ${parameters.lang === 'en' ? 'gas price comparison' : 'porovnanie cien plynu'}`;
  frame.allow = 'clipboard-write';
  frame.referrerPolicy = 'origin';
  // Set one by one, because a strict Content-Security-Policy refuses a style attribute.
  Object.assign(frame.style, { display: 'block', width: '100%', border: '0', height: `${FIRST_HEIGHT_PX}px` });

  function receive({ source, origin, data }: MessageEvent<FrameMessage | undefined>): void {
    if (source !== frame.contentWindow || origin !== url.origin) return;
    if (data?.type === 'plynomer:height') frame.style.height = `${Number(data.height)}px`;
    if (data?.type === 'plynomer:scroll' && frame.getBoundingClientRect().top < 0) frame.scrollIntoView();
    if (data?.type === 'plynomer:result')
      frame.dispatchEvent(new CustomEvent(data.type, { detail: data.result, bubbles: true }));
  }

  addEventListener('message', receive, { signal });
  return frame;
}
