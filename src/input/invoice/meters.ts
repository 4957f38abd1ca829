/** Step three: conversions of m³ to kWh, each found around its calorific value. */
import { conversionTolerance } from '../../engine/invoice/printed/gas.ts';
import { type Document, type Figure, labelOf, overlaps, wordsIn } from './tokens.ts';

type MeterFigures = Partial<Record<'start' | 'end' | 'm3' | 'correction' | 'calorific' | 'kwh', Figure>>;

export interface FoundMeter {
  figures: MeterFigures;
  /** The energy that is printed with it, in kWh. */
  kwh: number;
  score: number;
}

/** How far from the calorific value, in figures, the rest may stand. */
const REACH = 22;

const isCalorific = ({ value, decimals }: Figure): boolean => value > 9.5 && value < 12.5 && decimals >= 2;
const isCorrection = ({ value, decimals }: Figure): boolean => value > 0.85 && value < 1.1 && decimals >= 2;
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
        const confirmed = counts.some((it) => Math.abs(it.value - m3) < 1e-6 && apart(start, end, it));
        return { figures: { start, end }, m3, confirmed };
      })
      .filter(({ confirmed, figures }) => confirmed || (figures.start.whole && figures.end.whole)),
  );
  return [...readings, ...counts.map((m3) => ({ figures: { m3 }, m3: m3.value, confirmed: false }))];
}

/** The nearer together its figures stand, the likelier a conversion is. */
function scatterOf(
  { tokens }: Document,
  { start, end }: MeterFigures,
  all: readonly Figure[],
  calorific: Figure,
): number {
  const distance = all.reduce((total, { first }) => total + Math.abs(first - calorific.first), 0);
  const elsewhere = all.filter(({ first }) => tokens[first]!.row !== tokens[calorific.first]!.row).length;
  const cut = all.filter(({ whole }) => !whole).length;
  return distance / 400 + elsewhere / 20 + cut / 10 + (start && end && start.first > end.first ? 0.3 : 0);
}

/** `billed` holds the kWh of the lines, which confirm a printed result that does not multiply out. */
function metersAround(document: Document, calorific: Figure, near: Figure[], billed: readonly number[]): FoundMeter[] {
  const others = near.filter((it) => apart(it, calorific) && !/^(€|eur|%)$/.test(it.unit));
  // Among decimal commas, "1.003" is a volume.
  const markOf = ({ first }: Figure): string => document.tokens[first]!.text.replace(/\d/g, '');
  const corrections = others
    .filter((it) => isCorrection(it) && markOf(it) === markOf(calorific))
    .sort((a, b) => Math.abs(a.first - calorific.first) - Math.abs(b.first - calorific.first))
    .slice(0, 3);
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
      .map((figure) => ({ figure, kwh: Math.round(figure.value * 1000) })),
    ...billed.slice(0, 1).map((kwh) => ({ figure: undefined, kwh })),
  ].map((energy) => ({ ...energy, isBilled: billed.some((it) => Math.abs(it - energy.kwh) < 1) }));
  const found: FoundMeter[] = [];
  for (const { figures: volume, m3, confirmed } of volumesAmong(counts)) {
    const named = volume.m3
      ? volume.m3.unit === 'm3' || /m3/.test(labelOf(document, volume.m3))
      : /stav/.test(labelOf(document, volume.end!));
    for (const correction of volume.m3 || corrections.length === 0 ? [...corrections, undefined] : corrections) {
      const exact = m3 * (correction?.value ?? 1) * calorific.value;
      for (const { figure, kwh, isBilled } of energies) {
        const agrees = m3 >= 5 && Math.abs(exact - kwh) <= conversionTolerance(m3, calorific.value);
        if (!agrees && !isBilled) continue;
        const miss = Math.abs(Math.log(kwh / exact));
        // Among so many figures one agreement may be chance, so it takes two signs.
        const sure = agrees ? isBilled || confirmed : isBilled && correction && (confirmed || named) && miss < 0.7;
        if (!sure) continue;
        const figures = { ...volume, correction, calorific, kwh: figure };
        const all = Object.values(figures).filter((it) => it !== undefined);
        if (!apart(...all)) continue;
        // Readings and both factors outweigh the corrected volume, which agrees with the kWh even where it is wrong.
        const signs = (agrees ? 3 : -miss) + Number(confirmed) * 3 + Number(isBilled) * 3 + (correction ? 2 : 0);
        const score = signs + (figure ? 1 : 0) + (volume.m3 ? 0 : 0.5) - scatterOf(document, volume, all, calorific);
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
  if (!m3 || !start || !end || !/\bstav/.test(wordsIn(document, start.first - 30, m3.first))) return meter;
  const near = Math.abs((end.value - start.value) / m3.value - 1) < 0.3;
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
    return near.some(isCorrection) || /teplo|vyhrev/.test(labelOf(document, figure)) ? [{ figure, near }] : [];
  });
  const found = candidates.slice(0, 26).flatMap(({ figure, near }) => metersAround(document, figure, near, billed));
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
