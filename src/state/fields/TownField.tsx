import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from 'react';
import { loadedTowns, loadTowns, townLabel, townOf } from '../../catalogue/towns/loadTowns.ts';
import type { Town } from '../../catalogue/towns/town.ts';
import { townSearch } from '../../catalogue/towns/townSearch.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { terms } from '../../i18n/messages/terms.ts';
import { townMessages } from '../../i18n/messages/town.ts';
import { plain } from '../../input/plain.ts';
import { FieldFrame } from '../../ui/form/fields.tsx';
import { useParameters, useSetTexts } from '../form/LinkForm.tsx';

const SHOWN = 6;
const MAX_QUERY_LENGTH = 80;

const isNamed = (town: Town, text: string): boolean => plain(townLabel(town)) === plain(text);

interface Search {
  /** Nothing until the table is there. */
  found?: Town[];
  failed: boolean;
  load: () => void;
}

function useTownSearch(query: string): Search {
  const [towns, setTowns] = useState(loadedTowns);
  const [failed, setFailed] = useState(false);
  const search = useMemo(() => towns && townSearch(towns), [towns]);
  return {
    found: useMemo(() => search?.(query), [search, query]),
    failed: failed && !towns,
    load: () => void loadTowns().then(setTowns, () => setFailed(true)),
  };
}

/** A combobox that fills in the correction number, unless the visitor has typed their own. */
export function TownField(): ReactNode {
  const t = useMessages(townMessages);
  const { loading } = useMessages(terms);
  const format = useFormat();
  const listId = useId();
  const link = useParameters('town', 'correction');
  const setTexts = useSetTexts();
  const town = townOf(link.town);
  // What is being typed. Otherwise the field shows the chosen town.
  const [query, setQuery] = useState<string>();
  const [active, setActive] = useState(0);
  const { found, failed, load } = useTownSearch(query ?? '');
  const options = found?.slice(0, SHOWN) ?? [];
  const numberOf = ({ correction }: Town): string => format.number(correction, 3);

  function choose(chosen: Town | undefined): void {
    setQuery(undefined);
    setTexts({ town: chosen?.code ?? '', ...(!link.correction && { correction: chosen ? numberOf(chosen) : '' }) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    if (event.key === 'Escape') return setQuery(undefined);
    if (options.length === 0 || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) choose(options[active]);
    else setActive((active + step) % options.length);
  }

  // A whole name that only one town has needs no picking. Anything else stays as typed, with its matches.
  function onBlur(): void {
    const [first] = options;
    if (query?.trim() === '') choose(undefined);
    else if (first && query && isNamed(first, query)) choose(first);
  }

  function status(): string {
    if (!query?.trim() || failed) return '';
    if (!found) return loading;
    return found.length === 0 ? t.none : found.length > SHOWN ? t.more(found.length) : t.found(found.length);
  }

  const hint = town ? t.chosen(numberOf(town)) : t.hint;
  return (
    <div className="col-span-full min-w-0">
      <FieldFrame label={t.town} hint={query?.trim() ? undefined : hint} problem={failed ? t.failed : undefined}>
        {(control) => (
          <div className="flex gap-2">
            <input
              {...control}
              name="town"
              role="combobox"
              aria-autocomplete="list"
              aria-expanded={options.length > 0}
              aria-controls={listId}
              aria-activedescendant={options[active] && `${listId}-${active}`}
              value={query ?? (town ? townLabel(town) : '')}
              placeholder={t.example}
              maxLength={MAX_QUERY_LENGTH}
              autoComplete="off"
              spellCheck={false}
              className="control"
              onFocus={load}
              onChange={({ target }) => {
                setQuery(target.value);
                setActive(0);
              }}
              onKeyDown={onKeyDown}
              onBlur={onBlur}
            />
            {link.town && (
              <button type="button" className="button shrink-0 px-3" onClick={() => choose(undefined)}>
                {t.clear}
              </button>
            )}
          </div>
        )}
      </FieldFrame>
      <ul
        id={listId}
        role="listbox"
        aria-label={t.matches}
        hidden={options.length === 0}
        // Keeps the focus in the field.
        onMouseDown={(event) => event.preventDefault()}
        className="mt-1 overflow-hidden rounded-lg border border-edge bg-surface"
      >
        {options.map((option, index) => (
          <li
            key={option.code}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => choose(option)}
            className="flex min-h-11 cursor-pointer items-center justify-between gap-3 border-accent px-3 py-1 hover:bg-sunken aria-selected:border-l-4 aria-selected:bg-sunken aria-selected:pl-2"
          >
            <span>
              {option.name} <span className="text-sm text-muted">{t.district(option.district)}</span>
            </span>{' '}
            <span className="text-sm text-muted tabular-nums">{numberOf(option)}</span>
          </li>
        ))}
      </ul>
      <p role="status" className="text-sm text-muted not-empty:mt-1">
        {status()}
      </p>
      {town && link.correction && (
        <p className="mt-1 text-sm">
          {t.own(format.number(link.correction, 3, 12))}{' '}
          <button type="button" className="link min-h-8" onClick={() => setTexts({ correction: numberOf(town) })}>
            {t.use(numberOf(town))}
          </button>
        </p>
      )}
    </div>
  );
}
