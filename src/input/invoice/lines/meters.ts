/** Conversions of m³ to kWh, each found around its calorific value. */
import { conversionTolerance } from '../../../engine/invoice/printed/gas.ts';
import { type Document, type Figure, labelOf, overlaps, spanOf, wordsIn } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';
import { MAX_METERS } from '../transcript.ts';
import { KWH_IN_MWH } from './meanings.ts';

type MeterFigures = Partial<Record<'start' | 'end' | 'm3' | 'correction' | 'calorific' | 'kwh', Figure>>;

export interface FoundMeter {
  figures: MeterFigures;
  /** The energy that is printed with it, in kWh. */
  kwh: number;
  score: number;
}

/** How far from the calorific value, in figures, the rest may stand. */
const REACH = 22;

/** In tokens: how far before two readings the word for them may stand. */
const CAPTION_REACH = 30;
/** In tokens: how near to the calorific value a figure is beside it. */
const BESIDE = 6;
const CORRECTIONS_TRIED = 3;
/** A smaller volume agrees with too many figures by chance. */
const LEAST_M3 = 5;
/** As shares: how far a wrong figure may be from the right one and still be taken for it. */
const WIDEST_MISS = { kwh: 1, volume: 0.3 };

/**
 * How much each sign speaks for some figures being a conversion, or against it. Readings and both factors outweigh the
 * corrected volume, which agrees with the kWh even where it is wrong.
 */
const SIGNS = {
  agrees: 3,
  differencePrinted: 3,
  kwhBilled: 3,
  correction: 2,
  kwhPrinted: 1,
  readings: 0.5,
  readingsReversed: -0.3,
  cutFigure: -0.1,
  inOtherRow: -0.05,
  tokenOfDistance: -0.0025,
};

const CALORIFIC_VALUES = { above: 9.5, below: 12.5 };
const CORRECTIONS = { above: 0.85, below: 1.1 };
const isFactor = ({ value, decimals }: Figure, { above, below }: typeof CORRECTIONS): boolean =>
  value > above && value < below && decimals >= 2;
const isCalorific = (figure: Figure): boolean => isFactor(figure, CALORIFIC_VALUES);
const isCorrection = (figure: Figure): boolean => isFactor(figure, CORRECTIONS);
const apart = (...figures: (Figure | undefined)[]): boolean =>
  figures.every((one, index) => figures.slice(0, index).every((other) => !one || !other || !overlaps(one, other)));

interface Volume {
  figures: MeterFigures;
  m3: number;
  /** Two readings and their difference are all printed. */
  confirmed: boolean;
}

/** Two readings stand side by side, with at most one other figure between them. */
function volumesAmong(counts: readonly Figure[]): Volume[] {
  const sideBySide = (one: Figure, other: Figure): boolean => {
    const [first, last] = [Math.min(one.last, other.last), Math.max(one.first, other.first)];
    return counts.filter((it) => it.whole && it.first > first && it.last < last).length <= 1;
  };
  const readings = counts.flatMap((start) =>
    counts
      .filter((end) => end.value > start.value && apart(start, end) && sideBySide(start, end))
      .map((end) => {
        const m3 = end.value - start.value;
        const confirmed = counts.some((it) => it.value.toFixed(3) === m3.toFixed(3) && apart(start, end, it));
        return { figures: { start, end }, m3, confirmed };
      })
      .filter(({ confirmed, figures }) => confirmed || (figures.start.whole && figures.end.whole)),
  );
  return [...readings, ...counts.map((m3) => ({ figures: { m3 }, m3: m3.value, confirmed: false }))];
}

/** The nearer together its figures stand, the likelier a conversion is. */
function closenessOf(
  { tokens }: Document,
  { start, end }: MeterFigures,
  all: readonly Figure[],
  calorific: Figure,
): number {
  const distance = all.reduce((total, { first }) => total + Math.abs(first - calorific.first), 0);
  const elsewhere = all.filter(({ first }) => tokens[first]!.row !== tokens[calorific.first]!.row).length;
  const cut = all.filter(({ whole }) => !whole).length;
  const reversed = start && end && start.first > end.first;
  return (
    distance * SIGNS.tokenOfDistance +
    elsewhere * SIGNS.inOtherRow +
    cut * SIGNS.cutFigure +
    (reversed ? SIGNS.readingsReversed : 0)
  );
}

/** Any amount near 1 € has its size. So it takes its label, or two of: three decimals, no other label, and its place. */
function isCorrectionOf(document: Document, calorific: Figure, figure: Figure): boolean {
  // Among decimal commas, "1.003" is a volume.
  const markOf = ({ first }: Figure): string => document.tokens[first]!.text.replace(/\d/g, '');
  if (!isCorrection(figure) || figure.negative || markOf(figure) !== markOf(calorific)) return false;
  const label = labelOf(document, figure);
  const signs = [figure.decimals > 2, !/[a-z]{4}/.test(label), Math.abs(figure.first - calorific.first) <= BESIDE];
  return says(label, 'correction') || signs.filter(Boolean).length >= 2;
}

/** `billed` holds the kWh of the lines, which confirm a printed result that does not multiply out. */
function metersAround(document: Document, calorific: Figure, near: Figure[], billed: readonly number[]): FoundMeter[] {
  const others = near.filter((it) => apart(it, calorific) && !/^(€|eur|%)$/.test(it.unit));
  const corrections = others
    .filter((it) => isCorrectionOf(document, calorific, it))
    .sort((a, b) => Math.abs(a.first - calorific.first) - Math.abs(b.first - calorific.first))
    .slice(0, CORRECTIONS_TRIED);
  // Two decimals are cents, except in the calorific value's own row.
  const inRow = ({ first }: Figure): boolean => document.tokens[first]!.row === document.tokens[calorific.first]!.row;
  const counts = others.filter(
    (it) =>
      !isCorrection(it) &&
      it.decimals <= 3 &&
      (it.decimals !== 2 || inRow(it) || it.unit === 'kwh' || it.unit === 'm3'),
  );
  const energies = [
    ...counts.map((figure) => ({ figure, kwh: figure.value })),
    ...counts
      .filter(({ decimals }) => decimals === 3)
      .map((figure) => ({ figure, kwh: Math.round(figure.value * KWH_IN_MWH) })),
    ...billed.slice(0, 1).map((kwh) => ({ figure: undefined, kwh })),
  ].map((energy) => ({ ...energy, isBilled: billed.some((it) => Math.abs(it - energy.kwh) < 1) }));
  // One factor may stand for both.
  const isOnlyFactor = corrections.length === 0 && says(labelOf(document, calorific), 'correction');
  const found: FoundMeter[] = [];
  for (const { figures: volume, m3, confirmed } of volumesAmong(counts)) {
    const named = volume.m3
      ? volume.m3.unit === 'm3' || /m3/.test(labelOf(document, volume.m3))
      : says(labelOf(document, volume.end!), 'reading');
    for (const correction of volume.m3 || corrections.length === 0 ? [...corrections, undefined] : corrections) {
      const exact = m3 * (correction?.value ?? 1) * calorific.value;
      for (const { figure, kwh, isBilled } of energies) {
        const agrees = m3 >= LEAST_M3 && Math.abs(exact - kwh) <= conversionTolerance(m3, calorific.value);
        if (!agrees && !isBilled) continue;
        const miss = Math.abs(Math.log(kwh / exact));
        // Among so many figures one agreement may be chance, so it takes two signs.
        const sure = agrees
          ? isBilled || confirmed
          : isBilled && (correction ?? isOnlyFactor) && (confirmed || named) && miss < Math.log1p(WIDEST_MISS.kwh);
        if (!sure) continue;
        const figures = { ...volume, correction, calorific, kwh: figure };
        const all = Object.values(figures).filter((it) => it !== undefined);
        if (!apart(...all)) continue;
        const score =
          (agrees ? SIGNS.agrees : -miss) +
          Number(confirmed) * SIGNS.differencePrinted +
          Number(isBilled) * SIGNS.kwhBilled +
          (correction ? SIGNS.correction : 0) +
          (figure ? SIGNS.kwhPrinted : 0) +
          (volume.m3 ? 0 : SIGNS.readings) +
          closenessOf(document, volume, all, calorific);
        found.push({ figures, kwh, score });
      }
    }
  }
  return found;
}

/** A volume that follows two readings is their difference, even where it was subtracted wrongly. */
function withReadings(document: Document, free: readonly Figure[], meter: FoundMeter): FoundMeter {
  const { m3, ...factors } = meter.figures;
  const [start, end] = free.filter(({ whole, last }) => m3 && whole && last < m3.first).slice(-2);
  if (!m3 || !start || !end || !says(wordsIn(document, start.first - CAPTION_REACH, m3.first), 'reading')) return meter;
  const near = Math.abs((end.value - start.value) / m3.value - 1) < WIDEST_MISS.volume;
  return near ? { ...meter, figures: { ...factors, start, end } } : meter;
}

/** In the order of the text. Each has a calorific value of its own, and may share a reading with the one before. */
export function findMeters(document: Document, free: readonly Figure[], billed: readonly number[]): FoundMeter[] {
  // An amount of about ten euros looks like a calorific value of two decimals.
  const decimals = free.some((figure) => isCalorific(figure) && figure.decimals > 2) ? 3 : 2;
  const candidates = free.flatMap((figure, index) => {
    if (!isCalorific(figure) || figure.decimals < decimals || figure.negative || /^(€|eur|%|mwh)$/.test(figure.unit))
      return [];
    const near = free.slice(Math.max(index - REACH, 0), index + REACH);
    return near.some(isCorrection) ||
      says(`${labelOf(document, figure)} ${wordsIn(document, figure.last + 1, figure.last + 2)}`, 'calorific')
      ? [{ figure, near }]
      : [];
  });
  const found = candidates
    .slice(0, MAX_METERS)
    .flatMap(({ figure, near }) => metersAround(document, figure, near, billed));
  const taken: FoundMeter[] = [];
  for (const meter of found.sort((a, b) => b.score - a.score)) {
    const own = ({ figures: { calorific, kwh, m3, end } }: FoundMeter): (Figure | undefined)[] => [
      calorific,
      kwh,
      m3,
      end,
    ];
    const repeats = (other: FoundMeter): boolean => other.kwh === meter.kwh || !apart(...own(other), ...own(meter));
    if (!taken.some(repeats)) taken.push(meter);
  }
  return taken
    .map((meter) => withReadings(document, free, meter))
    .sort((a, b) => a.figures.calorific!.first - b.figures.calorific!.first);
}

export const figuresOfMeters = (meters: readonly FoundMeter[]): Figure[] =>
  meters.flatMap(({ figures }) => Object.values(figures).filter((figure) => figure !== undefined));

/** Readings need not follow on where the meter was replaced, which its words or a second long number show. */
export function namesTwoMeters(document: Document, meters: readonly FoundMeter[]): boolean {
  const figures = figuresOfMeters(meters);
  const top = document.tokens.findIndex(({ text }) => says(text, 'meter'));
  const { first, last } = spanOf(figures);
  const numbers = document.tokens
    .slice(0, last + 2)
    .filter(({ text }, at) => at > Math.max(top, first - CAPTION_REACH) && /^(?!sk)\w*\d{5}/.test(text))
    .filter(({ text }) => !figures.some((figure) => figure.text === text.replace(',', '.')));
  const numbered = top >= 0 && new Set(numbers.map(({ text }) => text)).size > 1;
  return numbered || says(wordsIn(document, first - CAPTION_REACH, last + CAPTION_REACH), 'replaced');
}
