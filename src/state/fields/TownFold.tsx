import { type ComponentProps, type ReactNode, Suspense, useState } from 'react';
import { townLabel, townOf } from '../../catalogue/towns/loadTowns.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { lazyPart } from '../../ui/lazyPart.tsx';
import { conversionOf } from '../form/fieldTexts.ts';
import { useLinkPart, useParameters } from '../form/LinkForm.tsx';

const Fields = lazyPart(async () => ({ default: (await import('./ConversionFields.tsx')).ConversionFields }));

/** One line that names the town and the number in use, and opens into their fields. */
export function ConversionFold(fold: Pick<ComponentProps<typeof Fold>, 'openWhen' | 'className'>): ReactNode {
  const t = useMessages(fieldMessages);
  const { loading } = useMessages(terms);
  const format = useFormat();
  const link = useParameters('town', 'correction');
  const refused = useLinkPart(({ problems }) => Boolean(problems.correction));
  const town = link.correction ? undefined : townOf(link.town);
  const known = (town ?? link.correction) && !refused;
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
  const { asked, matters, refused } = useLinkPart(({ link, texts, problems, consumption }) => ({
    asked: link.open === 'town',
    matters:
      link.unit === 'm3' || consumption?.unit === 'm3' || Boolean(texts.town || texts.correction || texts.calorific),
    refused: Boolean(problems.correction ?? problems.calorific),
  }));
  // It does not vanish under the hand of someone who empties its fields.
  const [used, setUsed] = useState(false);
  if (!(matters || asked || used)) return null;
  return (
    <div className="print:hidden" onFocus={() => setUsed(true)}>
      <ConversionFold openWhen={asked || refused} />
    </div>
  );
}
