import { type ReactNode, useMemo } from 'react';
import { type AidWorth, aidWorth, bothWays } from '../../engine/comparison/aidOutlook.ts';
import { compare } from '../../engine/comparison/compare.ts';
import { firstPriceDay, type Scenario } from '../../engine/consumption/scenario.ts';
import { aidHasEnded } from '../../engine/prices/aid.ts';
import type { Offer } from '../../engine/prices/offer.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { aidEndsMessages } from '../../i18n/messages/aidEnds.ts';
import { Note } from '../../ui/Note.tsx';
import { useParameters } from '../form/LinkForm.tsx';
import { useCatalogue } from '../useCatalogue.ts';

interface NoteProps {
  /** The household has said that it has aid. */
  answered: boolean;
  worth?: AidWorth;
  /** What the aid is worth, or that the comparison already counts its loss. */
  says: 'worth' | 'counted' | 'nothing';
  /** The visitor can say that the offer is regulated. */
  markable: boolean;
}

export function AidEndsNote({ answered, worth, says, markable }: NoteProps): ReactNode {
  const t = useMessages(aidEndsMessages);
  const format = useFormat();
  const more = {
    worth: worth && t.worth[worth.against](format.atLeast(worth.atLeast)),
    counted: t.counted,
    nothing: '',
  };
  return (
    <div data-warning="aid-ends" data-value={worth?.atLeast.toFixed(2)}>
      <Note tone="warning">
        <strong>{answered ? t.ends : t.endsIfAny}</strong> {more[says]}{' '}
        {markable && <span className="compact:hidden">{t.mark}</span>}
      </Note>
    </div>
  );
}

/** Warns a household that has aid, or has not said, while any of its own `offers` is not marked as regulated. */
export function AidEnds({ scenario, offers }: { scenario: Scenario; offers: readonly Offer[] }): ReactNode {
  const catalogue = useCatalogue();
  const answer = useParameters('protected').protected;
  const mayHaveAid =
    scenario.customer === 'household' && answer !== '0' && !aidHasEnded(catalogue.aid, firstPriceDay(scenario));
  const warns = mayHaveAid && offers.some(({ own, regulated }) => own && !regulated);
  const worth = useMemo(
    () =>
      warns ? aidWorth(bothWays(catalogue, compare(catalogue, { ...scenario, profile: scenario.weights }))) : undefined,
    [warns, catalogue, scenario],
  );
  return warns && <AidEndsNote answered={answer === '1'} worth={worth} says="worth" markable />;
}
