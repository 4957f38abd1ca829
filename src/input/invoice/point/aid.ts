/** Whether the invoice's last rates are aided. Only what is billed shows that: any invoice may mention the aid. */
import { overlap, type Period } from '../../../engine/basics/calendar.ts';
import { isEnergy } from '../../../engine/invoice/printed/printed.ts';
import { KWH_IN_MWH } from '../lines/meanings.ts';
import { isSupply, type Labelled } from '../lines/names.ts';
import { type Document, type Figure, type Span, wordsIn } from '../text/tokens.ts';
import { says } from '../text/vocabulary.ts';

type Billed = Labelled & { rate: string };

/** How many rows under a mention of the aid may hold its figures, where each is a row. */
const NOTE_ROWS = 6;
const NOTE_FIGURES = 16;
/** Half a cent, in €/MWh. */
const SAME_RATE = 0.005;

const same = (a: number, b: number): boolean => Math.abs(a - b) < SAME_RATE;
const perMwh = ({ per, rate }: Billed): number => Number(rate) * (per === 'kwh' ? KWH_IN_MWH : 1);
const figurePerMwh = ({ value }: Figure): number => (value < 1 ? value * KWH_IN_MWH : value);

interface Note {
  /** The price with aid, in €/MWh. */
  rate: number;
  days: Period[];
  span?: Span;
}

/**
 * Zákon 260/2025 § 11(2) f): an aided invoice prints ÚRSO's price, the compensated one, and the saving. The compensated
 * price is known by its name, or as what the saving leaves.
 */
function notesOf(document: Document, lineRows: ReadonlySet<number>): Note[] {
  const { rows, tokens, figures, periods } = document;
  return rows.flatMap(({ plain }, top) => {
    if (!says(plain, 'aid') || lineRows.has(rows[top]!.id)) return [];
    const inNote = ({ first }: Span): boolean => {
      const { row } = tokens[first]!;
      return row >= top && row <= top + NOTE_ROWS && !lineRows.has(rows[row]!.id);
    };
    const rates = figures
      .filter((figure) => figure.decimals > 0 && figure.value > 0 && inNote(figure))
      .slice(0, NOTE_FIGURES);
    const start = tokens.findIndex(({ row }) => row === top);
    const isNamed = (figure: Figure): boolean => {
      const words = wordsIn(document, start, figure.first);
      // Under a row of headings, the higher of two prices is the one without aid.
      const isFull =
        says(words, 'fullPrice', 'unaided') &&
        rates.some((it) => it.first > figure.last && it.first <= figure.last + 2 && it.value < figure.value);
      const [, between] = /.*\bkompenzovan(.*)/.exec(words) ?? [];
      return between !== undefined && !says(between, 'fullPrice', 'unaided') && !isFull;
    };
    const isLeft = (figure: Figure): boolean =>
      rates.some((full) =>
        rates.some(
          (saving) => saving !== figure && same(figurePerMwh(full) - figurePerMwh(saving), figurePerMwh(figure)),
        ),
      );
    return rates
      .filter((figure) => isLeft(figure) || isNamed(figure))
      .map((figure) => {
        const days = periods.filter((period) => inNote(period) && period.first < figure.first).slice(-1);
        return { rate: figurePerMwh(figure), days, span: figure };
      });
  });
}

function isAided(lines: readonly Billed[], notes: readonly Note[]): Note | boolean {
  if (lines.some(({ label }) => says(label, 'aid') && !says(label, 'unaided'))) return true;
  const energy = lines.filter((line) => isEnergy(line) && line.component !== 'excise' && line.component !== 'addon');
  const supply = energy.filter(isSupply);
  const billed = [...supply.map(perMwh), energy.reduce((total, line) => total + perMwh(line), 0)];
  const period = supply[0]?.period;
  const fits = ({ rate, days }: Note): boolean =>
    billed.some((it) => same(it, rate)) && (!period || days.every((it) => overlap(it, period)));
  return notes.find(fits) ?? false;
}

/** `aided` is false where earlier rates were aided and the last are not. Nothing where none were. `lineRows` are ids. */
export function findAid(
  document: Document,
  lines: readonly Billed[],
  lineRows: ReadonlySet<number>,
): { aided: boolean; span?: Span } | undefined {
  const notes = notesOf(document, lineRows);
  const ends = [...new Set(lines.filter(isEnergy).map(({ period }) => period?.to ?? ''))].sort().reverse();
  const [last, ...earlier] = ends.map((end) =>
    isAided(
      lines.filter(({ period }) => !period || period.to === end),
      notes,
    ),
  );
  if (last) return { aided: true, span: last === true ? undefined : last.span };
  return earlier.some(Boolean) ? { aided: false } : undefined;
}
