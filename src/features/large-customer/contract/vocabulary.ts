import type { Format } from '../../../i18n/format.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Vocabulary } from '../../../input/large/importTable.ts';
import { largeFields } from '../messages/labels.ts';

/** A table may be headed in either language, whichever the page is in. */
export function vocabularyOf({ language, typed }: Format): Vocabulary {
  return {
    labelsOf: (name) => [largeFields[language], largeFields.sk, largeFields.en].map((fields) => fields[name].label),
    consumption: [terms.sk.consumption, terms.en.consumption],
    typed,
  };
}
