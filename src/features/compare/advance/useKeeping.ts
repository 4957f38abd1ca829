import { useEffect, useState } from 'react';
import { useFormat } from '../../../i18n/language.ts';
import { fieldTextsOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { ADVANCE_PARAMETERS } from '../../../state/link/advanceParameters.ts';
import type { Link } from '../../../state/link/parameters.ts';
import { parseQuery, whenReadable } from '../../../state/link/query.ts';
import {
  claimAdvance,
  isClaimed,
  KEPT_PARAMETERS,
  keptQuery,
  saveAdvance,
  savedAdvance,
} from '../../../state/saved/savedAdvance.ts';
import { type StorageTrouble, useStore } from '../../../state/saved/store.ts';
import type { Plan } from './forecast.ts';

export interface Keeping {
  /** The saved advance, if there is one. */
  savedAmount?: string;
  /** What is on screen is saved, and each change of it will be. */
  kept: boolean;
  trouble?: StorageTrouble;
  /** Nothing while there is no advance to save. */
  save?: () => void;
  restore: () => void;
  forget: () => void;
}

/** Saves the form while it is the visitor's own: restored, or changed with nothing else saved, or saved by a press. */
export function useKeeping({ year, soFar }: Plan): Keeping {
  const { language } = useFormat();
  const { link, texts, problems, setTexts } = useLink();
  const { data, trouble } = useStore(savedAdvance);
  const saved = parseQuery(data.query).link;
  // A field that is refused for the moment keeps its saved value. Defaults that move with the clock are written out.
  const refused: Link = Object.fromEntries(
    KEPT_PARAMETERS.filter((name) => problems[name]).map((name) => [name, saved[name]]),
  );
  const query =
    link.advanceAmount && keptQuery({ ...link, yearFrom: year.from, soFarOn: soFar?.on ?? link.soFarOn, ...refused });
  const [firstQuery] = useState(query);

  useEffect(() => {
    if (!query) return;
    const stored = savedAdvance.read().data.query;
    if (query === stored) claimAdvance();
    else if (isClaimed() || (stored === '' && query !== firstQuery)) saveAdvance(query);
  }, [query, firstQuery]);

  function restore(): void {
    whenReadable(saved.town, () => {
      const restored = fieldTextsOf({ ...saved, lang: language });
      claimAdvance();
      setTexts(Object.fromEntries(KEPT_PARAMETERS.map((name) => [name, restored[name]])));
    });
  }

  function forget(): void {
    saveAdvance('');
    setTexts(Object.fromEntries(Object.keys(ADVANCE_PARAMETERS).map((name) => [name, ''])));
  }

  return {
    savedAmount: saved.advanceAmount,
    kept: data.query !== '' && texts.advanceAmount !== '' && (query === data.query || isClaimed()),
    trouble,
    save: query ? () => saveAdvance(query) : undefined,
    restore,
    forget,
  };
}
