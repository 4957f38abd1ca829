import { useEffect, useState } from 'react';
import type { Day } from '../../../engine/basics/calendar.ts';
import { useFormat } from '../../../i18n/language.ts';
import { fieldTextsOf } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { ADVANCE_PARAMETERS } from '../../../state/link/advanceParameters.ts';
import type { Link } from '../../../state/link/parameters.ts';
import { whenReadable } from '../../../state/link/query.ts';
import {
  claimAdvance,
  isClaimed,
  KEPT_PARAMETERS,
  keptOf,
  sameKept,
  saveAdvance,
  savedAdvance,
} from '../../../state/saved/savedAdvance.ts';
import { type StorageTrouble, useStore } from '../../../state/saved/store.ts';
import { useToday } from '../../../state/today.ts';

export interface Keeping {
  /** What is on screen, as it would be saved. Nothing while there is no advance. */
  fields?: Link;
  /** The saved advance, if there is one. */
  savedAmount?: string;
  /** What is on screen is saved, and each change of it will be. */
  kept: boolean;
  trouble?: StorageTrouble;
  /** Saves what is on screen, as soon as it has an advance. */
  claim: () => void;
  restore: () => void;
  forget: () => void;
}

/** A link's figures whose day is "today" unless it is named, with that day written out. */
function datedOn(link: Link, today: Day): Link {
  const { soFarReading, soFarKwh, soFarOn = today, advancesPaid, advancesLeft, advancesOn = today } = link;
  return {
    ...link,
    ...((soFarReading ?? soFarKwh) && { soFarOn }),
    ...((advancesPaid ?? advancesLeft) && { advancesOn }),
  };
}

/** Saves the form while it is the visitor's own: restored, or changed with nothing else saved, or saved by a press. */
export function useKeeping(yearFrom: Day): Keeping {
  const { language } = useFormat();
  const today = useToday();
  const { link, texts, problems, setTexts } = useLink();
  const { data, trouble } = useStore(savedAdvance);
  const saved = data.fields;
  // A field that is refused for the moment keeps its saved value. Defaults that move with the clock are written out.
  const refused: Link = Object.fromEntries(
    KEPT_PARAMETERS.filter((name) => problems[name]).map((name) => [name, saved[name]]),
  );
  const fields = link.advanceAmount ? keptOf({ ...datedOn(link, today), yearFrom, ...refused }) : undefined;
  const [first] = useState(fields);

  useEffect(() => {
    if (!fields) return;
    const stored = savedAdvance.read().data.fields;
    const isFirstChange = stored.advanceAmount === undefined && !(first && sameKept(fields, first));
    if (sameKept(fields, stored)) claimAdvance();
    else if (isClaimed() || isFirstChange) saveAdvance(fields);
  });

  function claim(): void {
    if (fields) saveAdvance(fields);
    else claimAdvance();
  }

  function restore(): void {
    whenReadable(saved.town, () => {
      const restored = fieldTextsOf({ ...saved, lang: language });
      claimAdvance();
      setTexts(Object.fromEntries(KEPT_PARAMETERS.map((name) => [name, restored[name]])));
    });
  }

  function forget(): void {
    saveAdvance({});
    setTexts(Object.fromEntries(Object.keys(ADVANCE_PARAMETERS).map((name) => [name, ''])));
  }

  const isSaved = saved.advanceAmount !== undefined && texts.advanceAmount !== '';
  const kept = isSaved && (isClaimed() || (fields !== undefined && sameKept(fields, saved)));
  return { fields, savedAmount: saved.advanceAmount, kept, trouble, claim, restore, forget };
}
