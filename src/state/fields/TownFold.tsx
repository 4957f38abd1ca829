import { type ComponentProps, lazy, type ReactNode, Suspense, useState } from 'react';
import { townLabel, townOf } from '../../catalogue/towns/loadTowns.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { conversionOf } from '../form/fieldTexts.ts';
import { useLink } from '../form/LinkForm.tsx';

const Fields = lazy(async () => ({ default: (await import('./ConversionFields.tsx')).ConversionFields }));

/** One line that names the town and the number in use, and opens into their fields. */
export function ConversionFold(fold: Pick<ComponentProps<typeof Fold>, 'openWhen' | 'className'>): ReactNode {
  const t = useMessages(fieldMessages);
  const { loading } = useMessages(terms);
  const format = useFormat();
  const { link, problems } = useLink();
  const town = link.correction ? undefined : townOf(link.town);
  const known = (town ?? link.correction) && !problems.correction;
  const number = format.number(conversionOf(link).correction, 3, 12);
  return (
    <Fold {...fold} title={known ? t.convertedBy(number, town && townLabel(town)) : t.chooseTown}>
      <ErrorBoundary>
        <Suspense fallback={<p className="text-muted">{loading}</p>}>
          <Fields />
        </Suspense>
      </ErrorBoundary>
    </Fold>
  );
}

/** The conversion of the yearly consumption, for as long as it matters. Keep it mounted while a field is refused. */
export function TownFold(): ReactNode {
  const { link, texts, problems, consumption } = useLink();
  // It does not vanish under the hand of someone who empties its fields.
  const [used, setUsed] = useState(false);
  const asked = link.open === 'town';
  const inM3 = link.unit === 'm3' || consumption?.unit === 'm3';
  if (!(inM3 || asked || used || texts.town || texts.correction || texts.calorific)) return null;
  return (
    <div className="print:hidden" onFocus={() => setUsed(true)}>
      <ConversionFold openWhen={asked || Boolean(problems.correction ?? problems.calorific)} />
    </div>
  );
}
