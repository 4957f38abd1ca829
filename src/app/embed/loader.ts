/** `embed.js`: puts the app where its script tag stands. */
import { createFrame } from '../../state/embed/frame.ts';

/** Filled in at build time. */
declare const PARAMETER_NAMES: string[];

const script = document.currentScript as HTMLScriptElement;
const parameters: Record<string, string> = {};
// HTML lowers the case of attributes, and tag managers add `data-` attributes of their own.
for (const [key, value = ''] of Object.entries(script.dataset)) {
  const name = PARAMETER_NAMES.find((known) => known.toLowerCase() === key.toLowerCase());
  if (name) parameters[name] = value;
}
script.after(createFrame(script.src, parameters));
