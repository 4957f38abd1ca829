import type { ListComponent } from '../../engine/basics/catalogue.ts';
import type { Language } from '../../i18n/format.ts';
import { terms } from '../../i18n/messages/terms.ts';

/** "distribúcia, preprava", for the middle of a sentence. */
export function listComponents(language: Language, components: readonly ListComponent[]): string {
  return components.map((component) => terms[language].component[component].toLowerCase()).join(', ');
}
