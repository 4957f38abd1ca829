import type { Day } from '../../engine/basics/calendar.ts';
import type { Catalogue } from '../../engine/basics/catalogue.ts';
import { useFormat } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { word } from '../../i18n/wording.ts';
import type { FormReading } from '../../state/form/fieldTexts.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { refusedFields } from '../../state/form/refused.ts';
import type { ParameterName } from '../../state/link/parameters.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { type Refusal, refusalMessages } from './messages/refusals.ts';
import { billCheckMessages } from './messages/screen.ts';

export interface Given {
  form: FormReading;
  catalogue: Catalogue;
  today: Day;
}

/** What every check of an invoice gives. It is empty while there is nothing to check. */
export interface Outcome<Result> {
  result?: Result;
  refusal?: Refusal & { message: string };
}

/** Runs a check unless one of its `fields` is refused, and words what holds it back. */
export function useOutcome<Result extends object>(
  fields: readonly ParameterName[],
  check: (given: Given) => Result | Refusal | undefined,
): Outcome<Result> {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const { language } = useFormat();
  const labels = { ...billCheckMessages[language].fields, dpiRate: fieldMessages[language].dpiRate };
  const refused = refusedFields(form, fields, labels, language);
  const found = refused ? ({ code: 'field', refused } as const) : check({ form, catalogue, today });
  if (!found || !('code' in found)) return { result: found };
  return { refusal: { ...found, message: word<Refusal>(refusalMessages[language], found) } };
}
