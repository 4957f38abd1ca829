import type { ReactNode } from 'react';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { embedMessages } from './messages/screen.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { shellMessages } from '../../i18n/messages/site.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { KWH_RULE } from '../../input/consumption.ts';
import { readNumber } from '../../input/number.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { useDraft } from '../../ui/drafts.ts';
import { CheckField, type FieldProps, NumberField, optionsOf, SelectField, TextField } from '../../ui/form/fields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { Preview } from './Preview.tsx';
import { snippetOf } from './snippet.ts';

const DEFAULTS = {
  view: 'compare',
  customer: 'household',
  kwh: '',
  lang: 'sk',
  theme: 'auto',
  accent: '#0a5f8c',
  events: '0',
};

export default function EmbedScreen(): ReactNode {
  const t = useMessages(embedMessages);
  const shell = useMessages(shellMessages);
  const fields = useMessages(fieldMessages);
  const { language } = useFormat();
  const [options, setOptions] = useDraft('embed-options', { ...DEFAULTS, lang: language as string, theme: 'light' });
  const bind = (name: keyof typeof DEFAULTS): Pick<FieldProps, 'value' | 'onChange'> => ({
    value: options[name],
    onChange: (value) => setOptions({ ...options, [name]: value }),
  });

  const kwh = options.kwh.trim() ? readNumber(options.kwh, KWH_RULE) : undefined;
  const chosen = Object.entries({ ...options, kwh: kwh?.value?.toFixed() ?? '' });
  const parameters = Object.fromEntries(
    chosen.filter(([name, value]) => value !== DEFAULTS[name as keyof typeof DEFAULTS]),
  );
  const snippet = snippetOf(location.href, parameters);
  const views = (['compare', 'last-resort', 'bill-check'] as const).map((value) => ({
    value,
    label: shell.views[value],
  }));
  return (
    <>
      <h1>{shell.views.embed}</h1>
      <p className="max-w-3xl text-muted">{t.intro}</p>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <section className="card grid gap-4 sm:grid-cols-2">
          <h2 className="sm:col-span-2">{t.options}</h2>
          <SelectField {...bind('view')} label={t.view} options={views} />
          <SelectField {...bind('lang')} label={t.language} options={optionsOf({ sk: 'Slovenčina', en: 'English' })} />
          <SelectField {...bind('customer')} label={fields.customer} options={optionsOf(useMessages(terms).customer)} />
          <NumberField {...bind('kwh')} label={t.kwh} unit="kWh" problem={kwh?.problem} />
          <SelectField {...bind('theme')} label={t.theme} options={optionsOf(shell.themes)} />
          <TextField {...bind('accent')} type="color" label={t.accent} hint={t.accentHint} />
          <div className="sm:col-span-2">
            <CheckField
              label={t.events}
              hint={t.eventsHint}
              value={options.events === '1'}
              onChange={(on) => bind('events').onChange(on ? '1' : '0')}
            />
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
