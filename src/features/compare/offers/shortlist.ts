/** Which offers the first screen shows, however many there are. The rest are one press away. */
import type { Quote } from '../../../engine/prices/quote.ts';
import { type Result, rowOf } from '../result/result.ts';

export const MOST_LINES = 6;

/** The best known unregulated list, which the comparison always shows beside last resort. */
const BENCHMARK = 'zse';

/** How many of the cheapest offers are shown, and in how many rows, the visitor's other own offers aside. */
const ROOM = { full: { cheapest: 3, rows: MOST_LINES }, compact: { cheapest: 2, rows: 5 } };

/** Most important first, since the chart draws only the first `MOST_LINES`. */
export function shortlistOf(result: Result, compact: boolean): Quote[] {
  const { quotes, ranking, verdict, current, whole } = result;
  const room = ROOM[compact ? 'compact' : 'full'];
  const needed = [
    current,
    quotes.find(({ offer }) => offer.id === 'own'),
    quotes.find(({ offer }) => offer.id === verdict.quote?.offer.id),
    rowOf(result, 'current'),
    rowOf(result, 'with-aid'),
    rowOf(result, 'yardstick'),
    quotes.find(({ standing }) => standing === 'emergency'),
    quotes.find(({ offer }) => offer.id === BENCHMARK),
  ].filter((quote) => typeof quote === 'object');
  const first = new Set<Quote>(needed);
  for (const quote of ranking.slice(0, room.cheapest)) if (first.size < room.rows) first.add(quote);
  // An offer that has no price for this consumption says why, unless others have one.
  const unpriced = ranking.length === 0 ? quotes.filter(({ standing }) => standing === 'available') : [];
  const asked = quotes.filter(({ offer }) => offer.own || (whole && quotes.length <= room.rows));
  return [...new Set([...first, ...asked, ...unpriced.slice(0, room.cheapest)])];
}
