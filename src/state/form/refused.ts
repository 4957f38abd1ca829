import type { Language } from '../../i18n/format.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { terms } from '../../i18n/messages/terms.ts';
import type { ParameterName } from '../link/parameters.ts';
import type { FormReading } from './fieldTexts.ts';

/** Names those of a result's fields that are refused, if any. `labels` has the screen's own. */
export function refusedFields(
  { problems }: FormReading,
  names: readonly ParameterName[],
  labels: Partial<Record<ParameterName, string>>,
  language: Language,
): string | undefined {
  const { consumption: kwh, correction, calorific } = fieldMessages[language];
  const all = { kwh, correction, calorific, ...labels };
  const refused = names.filter((name) => problems[name]).map((name) => all[name]);
  return refused.length > 0 ? terms[language].fix(refused.join(', ')) : undefined;
}
