import { useCallback, useState } from 'react';
import type { Quote } from '../../../engine/prices/quote.ts';
import { distinctStyles } from '../../../ui/chart/series.ts';
import type { Result } from '../result/result.ts';
import { MOST_LINES, shortlistOf } from './shortlist.ts';

export interface ShownOffers {
  /** With the colours of the lines drawn kept apart. */
  result: Result;
  /** The rows in sight. A row stays when its line is switched off. */
  listed: Quote[];
  /** The lines that can be switched beside the chart, and those that are on. */
  legend: Quote[];
  drawn: Quote[];
  /** Whether every offer is listed. */
  all: boolean;
  showAll: (all: boolean) => void;
  draw: (id: string, on: boolean) => void;
}

/** The latest first, so that a seventh line takes the place of one that the visitor did not ask for. */
type Choices = { id: string; on: boolean }[];

function chooseOffers(
  result: Result,
  compact: boolean,
  all: boolean,
  choices: Choices,
): Omit<ShownOffers, 'showAll' | 'draw'> {
  const { quotes } = result;
  const chosen = (on: boolean): Quote[] =>
    choices.flatMap((choice) => quotes.filter(({ offer }) => choice.on === on && offer.id === choice.id));
  const inOrder = (some: readonly Quote[]): Quote[] => quotes.filter((quote) => some.includes(quote));
  const [on, off] = [chosen(true), chosen(false)];
  const short = shortlistOf(result, compact);
  const usual = (all && quotes.length <= MOST_LINES ? quotes : short).slice(0, MOST_LINES);
  const drawn = [...new Set([...on, ...usual])].filter((quote) => !off.includes(quote)).slice(0, MOST_LINES);
  const styles = distinctStyles(drawn.map(result.seriesOf));
  return {
    result: { ...result, seriesOf: (quote) => ({ ...result.seriesOf(quote), ...styles.get(quote.offer.id) }) },
    listed: all ? quotes : inOrder([...short, ...on]),
    legend: inOrder([...usual, ...on, ...off]),
    drawn: inOrder(drawn),
    all,
  };
}

export function useShownOffers(result: Result | undefined, compact: boolean): ShownOffers | undefined {
  const [all, showAll] = useState(false);
  const [choices, setChoices] = useState<Choices>([]);
  const draw = useCallback(
    (id: string, on: boolean) => setChoices((made) => [{ id, on }, ...made.filter((choice) => choice.id !== id)]),
    [],
  );
  return result && { ...chooseOffers(result, compact, all, choices), showAll, draw };
}
