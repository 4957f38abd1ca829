import type { ListComponent } from '../engine/catalogue.ts';
import type { Language } from './format.ts';
import { terms } from './messages/terms.ts';

/** "distribúcia, preprava", for the middle of a sentence. */
export function listComponents(language: Language, components: readonly ListComponent[]): string {
  return components.map((component) => terms[language].component[component].toLowerCase()).join(', ');
}
