import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { KWH_RULE } from '../../input/consumption.ts';
import { readNumber } from '../../input/number.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { useDraft } from '../../ui/drafts.ts';
import { Fold } from '../../ui/Fold.tsx';
import { asFlag, bind, type Form } from '../../ui/form/binding.ts';
import { CheckField, NumberField, optionsOf, SelectField, TextField } from '../../ui/form/fields.tsx';
import { embedMessages } from './messages/screen.ts';
import { OfferChoice } from './OfferChoice.tsx';
import { Preview } from './Preview.tsx';
import { snippetOf } from './snippet.ts';

/** What the app does without the parameter. */
const DEFAULTS = {
  view: 'compare',
  layout: 'full',
  show: '',
  customer: 'household',
  kwh: '',
  lang: 'sk',
  theme: 'auto',
  accent: '#0a5f8c',
  events: '0',
};

export default function EmbedScreen(): ReactNode {
  const t = useMessages(embedMessages);
  const site = useMessages(siteMessages);
  const fields = useMessages(fieldMessages);
  const { language } = useFormat();
  const [edited, setEdited] = useDraft<Partial<typeof DEFAULTS>>('embed-options', { lang: language });
  const options = { ...DEFAULTS, layout: 'compact', theme: 'light', ...edited };
  const comparison = options.view === 'compare';
  const form: Form<keyof typeof DEFAULTS> = {
    texts: options,
    problems: {},
    setTexts: (texts) => setEdited({ ...edited, ...texts }),
  };

  const kwh = options.kwh.trim() ? readNumber(options.kwh, KWH_RULE) : undefined;
  const chosen = Object.entries({
    ...options,
    kwh: kwh?.value?.toFixed() ?? '',
    ...(!comparison && { layout: DEFAULTS.layout, show: DEFAULTS.show }),
  });
  const parameters = Object.fromEntries(
    chosen.filter(([name, value]) => value !== DEFAULTS[name as keyof typeof DEFAULTS]),
  );
  const snippet = snippetOf(location.href, parameters);
  const views = (['compare', 'last-resort', 'bill-check'] as const).map((value) => ({
    value,
    label: site.views[value],
  }));
  return (
    <>
      <h1>{site.views.embed}</h1>
      <p className="max-w-3xl text-muted">{t.intro}</p>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <section className="card grid gap-4 sm:grid-cols-2">
          <h2 className="sm:col-span-2">{t.options}</h2>
          <SelectField {...bind(form, 'view')} label={t.view} options={views} />
          {comparison && <SelectField {...bind(form, 'layout')} label={t.layout} options={optionsOf(t.layouts)} />}
          <SelectField
            {...bind(form, 'lang')}
            label={t.language}
            options={optionsOf({ sk: 'Slovenčina', en: 'English' })}
          />
          <SelectField
            {...bind(form, 'customer')}
            label={fields.customer}
            options={optionsOf(useMessages(terms).customer)}
          />
          <NumberField {...bind(form, 'kwh')} label={t.kwh} unit="kWh" problem={kwh?.problem} />
          <SelectField {...bind(form, 'theme')} label={t.theme} options={optionsOf(site.themes)} />
          <TextField {...bind(form, 'accent')} type="color" label={t.accent} hint={t.accentHint} />
          {comparison && <OfferChoice {...bind(form, 'show')} />}
          <div className="sm:col-span-2">
            <CheckField label={t.events} hint={t.eventsHint} {...asFlag(bind(form, 'events'))} />
          </div>
        </section>
        <section className="card space-y-3">
          <h2>{t.snippet}</h2>
          <code data-snippet className="block rounded-lg bg-sunken p-3 text-sm break-all select-all">
            {snippet}
          </code>
          <div className="flex flex-wrap gap-2">
            <CopyButton label={t.copy} getText={() => snippet} />
          </div>
          <Fold title={t.newList}>
            <ol className="list-decimal space-y-2 pl-5 text-sm">
              {t.newListSteps.map((step) => (
                <li key={step}>{step}</li>
              ))}
            </ol>
          </Fold>
        </section>
      </div>
      <h2>{t.preview}</h2>
      <Preview parameters={parameters} />
    </>
  );
}
