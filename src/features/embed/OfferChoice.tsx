import type { ReactNode } from 'react';
import { offersOf } from '../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { idsOf } from '../../state/link/parameters.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import type { Bound } from '../../ui/form/binding.ts';
import { CheckField } from '../../ui/form/fields.tsx';
import { embedMessages } from './messages/screen.ts';

/** Edits `show`. With nothing ticked, nothing is narrowed, and offers added later show too. */
export function OfferChoice({ value, onChange }: Bound<string>): ReactNode {
  const t = useMessages(embedMessages);
  const format = useFormat();
  const chosen = idsOf(value);
  return (
    <fieldset className="min-w-0 space-y-1 sm:col-span-2">
      <legend className="text-sm font-medium">{t.show}</legend>
      <p className="text-sm text-muted">{t.showHint}</p>
      {offersOf(useCatalogue()).map(({ id, lists }) => (
        <CheckField
          key={id}
          label={format.text(lists.at(-1)!.name)}
          value={chosen.includes(id)}
          onChange={(on) => onChange((on ? [...chosen, id] : chosen.filter((other) => other !== id)).join())}
        />
      ))}
    </fieldset>
  );
}
