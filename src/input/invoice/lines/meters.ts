/** Conversions of m³ to kWh, each found around its calorific value. */
import { conversionTolerance } from '../../../engine/invoice/printed/gas.ts';
import { addUp } from '../amounts/vat.ts';
import { type Document, type Figure, labelOf, overlaps, spanOf, wordsIn } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import { MAX_METERS, type MeterField } from '../transcript.ts';
import { KWH_IN_MWH } from './meanings.ts';

type MeterFigures = Partial<Record<MeterField, Figure>>;

export interface FoundMeter {
  figures: MeterFigures;
  /** The energy that is printed with it, in kWh. */
  kwh: number;
  score: number;
}

/** From the calorific value: the other figures, a correction number beside it in tokens, and the words for readings. */
const REACH = { figures: 22, beside: 6, caption: 30 };
/** A smaller volume agrees with too many figures by chance. */
const LEAST_M3 = 5;
/** As shares: how far a wrong figure may be from the right one and still be taken for it. */
const WIDEST_MISS = { kwh: 1, volume: 0.3 };
/**
 * How much each sign speaks for some figures being a conversion. Readings and both factors outweigh the corrected
 * volume, which agrees with the kWh even where it is wrong.
 */
const SIGNS = { agrees: 3, confirmed: 3, isBilled: 3, correction: 2, figure: 1, inOrder: 0.5, cut: -0.1, far: -0.0025 };

const isCalorific = ({ value, decimals }: Figure): boolean => value > 9.5 && value < 12.5 && decimals >= 2;
const isNearOne = ({ value, decimals }: Figure): boolean => value > 0.85 && value < 1.1 && decimals >= 2;
const distance = (a: Figure, b: Figure): number => Math.abs(a.first - b.first);
const apart = (...figures: (Figure | undefined)[]): boolean =>
  figures.every((one, index) => figures.slice(0, index).every((other) => !one || !other || !overlaps(one, other)));

export const figuresOfMeters = (meters: readonly Pick<FoundMeter, 'figures'>[]): Figure[] =>
  meters.flatMap(({ figures }) => Object.values(figures).filter((figure) => figure !== undefined));

/** Any amount near 1 € has its size. So it takes its label, or two of: three decimals, no other label, and its place. */
function isCorrection(document: Document, calorific: Figure, figure: Figure): boolean {
  // Among decimal commas, "1.003" is a volume.
  const markOf = ({ first }: Figure): string => document.tokens[first]!.text.replace(/\d/g, '');
  if (!isNearOne(figure) || figure.negative || markOf(figure) !== markOf(calorific)) return false;
  const label = labelOf(document, figure);
  const signs = [figure.decimals > 2, !/[a-z]{4}/.test(label), distance(figure, calorific) <= REACH.beside];
  const isOnlyFactor = says(labelOf(document, calorific), 'correction');
  return says(label, 'correction') || (!isOnlyFactor && signs.filter(Boolean).length >= 2);
}

/** `confirmed`: the difference is printed too. `summed`: from rows of which some may be out of reach. */
type Volume = { figures: MeterFigures; m3: number; confirmed: boolean; summed?: boolean };

/** Any count, two readings side by side, or rows of them with one conversion. */
function volumesAmong(counts: readonly Figure[]): Volume[] {
  const sideBySide = (one: Figure, other: Figure): boolean => {
    const [first, last] = [Math.min(one.last, other.last), Math.max(one.first, other.first)];
    return counts.filter((it) => it.whole && it.first > first && it.last < last).length <= 1;
  };
  const readings = counts.flatMap((start) =>
    counts.flatMap((end) => {
      const m3 = end.value - start.value;
      if (m3 <= 0 || !apart(start, end) || !sideBySide(start, end)) return [];
      const confirmed = counts.some((it) => it.value.toFixed(3) === m3.toFixed(3) && apart(start, end, it));
      return confirmed || (start.whole && end.whole) ? { figures: { start, end }, m3, confirmed } : [];
    }),
  );
  const whole = counts.filter((it) => it.whole);
  const rows = whole.slice(2).flatMap((m3, at) => (whole[at + 1]!.value - whole[at]!.value === m3.value ? at : []));
  const total = addUp(rows.map((at) => whole[at + 2]!.value));
  const [start, end] = [whole[rows[0] ?? 0], whole[(rows.at(-1) ?? 0) + 1]];
  const isOneMeter = start && end && Math.abs((end.value - start.value) / total - 1) < WIDEST_MISS.volume;
  const figures = isOneMeter ? { start, end } : { m3: whole.find(({ value }) => value === total) };
  const together =
    rows.length > 1 && (isOneMeter || figures.m3) ? [{ figures, m3: total, confirmed: true, summed: true }] : [];
  return [...readings, ...together, ...counts.map((m3) => ({ figures: { m3 }, m3: m3.value, confirmed: false }))];
}

/** `billed` holds the kWh of the lines, which confirm a printed result that does not multiply out. */
function* metersAround(document: Document, calorific: Figure, near: Figure[], billed: number[]): Generator<FoundMeter> {
  const corrections = near.filter((it) => isCorrection(document, calorific, it));
  const label = `${labelOf(document, calorific)} ${wordsIn(document, calorific.last + 1, calorific.last + 2)}`;
  if (corrections.length === 0 && !says(label, 'calorific', 'correction')) return;
  // Two decimals are cents, except in the calorific value's own row.
  const inRow = ({ first }: Figure): boolean => document.tokens[first]!.row === document.tokens[calorific.first]!.row;
  const counts = near.filter(
    (it) => !isNearOne(it) && it.decimals <= 3 && (it.decimals !== 2 || inRow(it) || /kwh|m3/.test(it.unit)),
  );
  const energies = [
    ...counts.map((figure) => ({ figure, kwh: figure.value })),
    ...counts.flatMap((figure) =>
      figure.decimals === 3 ? { figure, kwh: Math.round(figure.value * KWH_IN_MWH) } : [],
    ),
    ...billed.slice(0, 1).map((kwh) => ({ figure: undefined, kwh })),
  ];
  for (const { figures: volume, m3, confirmed, summed } of volumesAmong(counts)) {
    const words = labelOf(document, volume.m3 ?? volume.end!);
    const isNamed = confirmed || (volume.m3 ? `${words} ${volume.m3.unit}`.includes('m3') : says(words, 'reading'));
    const inOrder = volume.start && volume.start.first < volume.end!.first;
    // One factor may stand for both.
    for (const correction of volume.m3 || corrections.length === 0 ? [...corrections, undefined] : corrections) {
      const exact = m3 * (correction?.value ?? 1) * calorific.value;
      for (const { figure, kwh } of energies) {
        const isBilled = billed.some((it) => Math.abs(it - kwh) < 1);
        const agrees = m3 >= LEAST_M3 && Math.abs(exact - kwh) <= conversionTolerance(m3, calorific.value);
        const miss = Math.abs(Math.log(kwh / exact));
        // One agreement among so many figures may be chance, and a disagreement counts only on labelled ones.
        const isLabelled =
          isNamed && !summed && (correction ?? (corrections.length === 0 && says(label, 'correction')));
        if (agrees ? !isBilled && !confirmed : !isBilled || !isLabelled || miss >= Math.log1p(WIDEST_MISS.kwh))
          continue;
        const figures = { ...volume, correction, calorific, kwh: figure };
        const all = figuresOfMeters([{ figures }]);
        const signs = { agrees, confirmed, isBilled, correction, figure, inOrder };
        const score = [
          ...Object.entries(signs).map(([name, holds]) => (holds ? SIGNS[name as keyof typeof signs] : 0)),
          ...all.map((it) => distance(it, calorific) * SIGNS.far + (it.whole ? 0 : SIGNS.cut)),
        ].reduce((a, b) => a + b, agrees ? 0 : -miss);
        if (apart(...all)) yield { figures, kwh, score };
      }
    }
  }
}

/** A volume that follows two readings is their difference, even where it was subtracted wrongly. */
function withReadings(document: Document, free: readonly Figure[], meter: FoundMeter): FoundMeter {
  const { m3, ...factors } = meter.figures;
  const [start, end] = free.filter(({ whole, last }) => m3 && whole && last < m3.first).slice(-2);
  if (!m3 || !start || !end || !says(wordsIn(document, start.first - REACH.caption, m3.first), 'reading')) return meter;
  const near = Math.abs((end.value - start.value) / m3.value - 1) < WIDEST_MISS.volume;
  return near ? { ...meter, figures: { ...factors, start, end } } : meter;
}

/** Each has a calorific value of its own, and may share a reading with the one before. A summary may print it again. */
function repeats({ figures: a, kwh }: FoundMeter, { figures: b, kwh: other }: FoundMeter): boolean {
  const again = kwh === other && (!a.end || !b.end || a.end.value === b.end.value);
  return again || !apart(a.calorific, a.kwh, a.m3, a.end, b.calorific, b.kwh, b.m3, b.end);
}

/** In the order of the text. */
export function findMeters(document: Document, figures: readonly Figure[], billed: number[]): FoundMeter[] {
  const free = figures.filter(({ unit }) => !/^(€|eur|%)$/.test(unit));
  const values = free.filter((it) => isCalorific(it) && !it.negative && it.unit !== 'mwh');
  // An amount of about ten euros looks like a calorific value of two decimals.
  const likeliest = values.filter(({ decimals }) => decimals > 2 || values.every((it) => it.decimals === 2));
  const found = likeliest.slice(0, MAX_METERS).flatMap((calorific) => {
    const index = free.indexOf(calorific);
    const near = free
      .slice(Math.max(index - REACH.figures, 0), index + REACH.figures)
      .filter((it) => apart(it, calorific));
    return [...metersAround(document, calorific, near, billed)];
  });
  const taken: FoundMeter[] = [];
  for (const meter of found.sort((a, b) => b.score - a.score)) {
    if (!taken.some((other) => repeats(meter, other))) taken.push(withReadings(document, free, meter));
  }
  return taken.sort((a, b) => a.figures.calorific!.first - b.figures.calorific!.first);
}

/** Readings need not follow on where the meter was replaced, which its words or a second long number show. */
export function namesTwoMeters(document: Document, meters: readonly FoundMeter[]): boolean {
  const figures = figuresOfMeters(meters);
  const { first, last } = spanOf(figures);
  const top = Math.max(
    document.tokens.findIndex(({ text }) => says(text, 'meter')),
    first - REACH.caption,
  );
  const numbers = document.tokens
    .slice(Math.max(top, 0), last + 2)
    .map(({ text }) => text)
    .filter((text) => /^(?!sk)\w*\d{6}/.test(text) && !figures.some((figure) => figure.text === text));
  return new Set(numbers).size > 1 || says(wordsIn(document, top, last + REACH.caption), 'replaced');
}
