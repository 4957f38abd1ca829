/** The editable copy of an invoice. Its figures are in the link; how they were typed and where they were read is not. */
import { useMemo } from 'react';
import { useFormat } from '../../../i18n/language.ts';
import {
  INVOICE_FIELDS,
  type InvoiceField,
  type InvoiceKind,
  type ReadInvoice,
} from '../../../input/invoice/reading.ts';
import type { Source, Transcript } from '../../../input/invoice/transcript.ts';
import type { FieldTexts } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { PARAMETERS } from '../../../state/link/parameters.ts';
import { releaseAdvance } from '../../../state/saved/savedAdvance.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { OWN_RATES } from '../request.ts';
import { blankLines } from './copy/edits.ts';
import { parseMeters, parsePeriods, writeMeters, writePeriods } from './linkSpelling.ts';
import { plainTranscript, typedFigure, typedTranscript } from './transcriptTexts.ts';

/** A document that was read, and which of its supply points is in the copy. */
interface Opened {
  kind: InvoiceKind;
  points: ReadInvoice[];
  chosen: number;
  /** Its text was pasted, and so may come from a camera. */
  pasted: boolean;
}

export interface Copy {
  /** As typed. */
  transcript: Transcript;
  /** The link's lines or conversions cannot be taken apart. */
  garbled: boolean;
  setTranscript: (transcript: Transcript) => void;
  /** For as long as the link holds the copy that came from it. */
  opened?: Opened;
  /** For as long as the field holds what was read. */
  sourceOf: (name: InvoiceField) => Source | undefined;
  take: (opened: Opened) => void;
  choose: (point: number) => void;
  /** Forgets the invoice, but for the fields named, so that three figures can be typed. */
  clear: (...kept: InvoiceField[]) => void;
}

interface Draft {
  /** The parameters that `transcript` was written into. */
  lines?: string;
  meters?: string;
  transcript?: Transcript;
  opened?: Opened;
}

/** What another invoice must not inherit. Who the customer is stays, unless the invoice says otherwise. */
const CLEARED = [...INVOICE_FIELDS.filter((name) => name !== 'customer' && name !== 'protected'), 'paidOn'];
const blankPeriods = (): Transcript['periods'] => [{ from: '', to: '', lines: blankLines('whole') }];

export function useCopy(): Copy {
  const { link, texts, setTexts } = useLink();
  const format = useFormat();
  const [draft, setDraft] = useDraft<Draft>('invoice-copy', {});
  const { lines, meters } = texts;
  const current = draft.lines === lines && draft.meters === meters ? draft : undefined;
  const opened = current?.opened;
  const { transcript, garbled } = useMemo(() => {
    if (current?.transcript) return { transcript: current.transcript, garbled: false };
    const [periods, rows] = [lines ? parsePeriods(lines) : blankPeriods(), meters ? parseMeters(meters) : []];
    return {
      transcript: typedTranscript({ periods: periods ?? blankPeriods(), meters: rows ?? [] }, format),
      garbled: !periods || !rows,
    };
  }, [current, lines, meters, format]);

  function write(typed: Transcript, from: Opened | undefined, more?: Partial<FieldTexts>): void {
    const plain = plainTranscript(typed);
    const periods = writePeriods(plain.periods);
    const written = {
      lines: periods === writePeriods(blankPeriods()) ? '' : periods,
      meters: writeMeters(plain.meters),
    };
    setDraft({ ...written, transcript: typed, opened: from });
    setTexts({ ...written, ...more });
  }

  function take(next: Opened): void {
    const { values, transcript: read, confirmed } = next.points[next.chosen]!;
    const typed = Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => {
        const { rule } = PARAMETERS[name as InvoiceField];
        return [name, rule ? typedFigure(value, rule, format) : value];
      });
    // Protection has other grounds for a household than for a business, and one invoice's aid is not the next one's.
    // A household's aid shows in the billed lines, so an earlier yes must not make unaided rates pass for aided.
    const otherCustomer = values.customer !== undefined && values.customer !== (link.customer ?? 'household');
    const aidWasRead = draft.opened?.points[draft.opened.chosen]?.values.protected !== undefined;
    const aidIsToShow = link.protected === '1' && link.customer !== 'business';
    releaseAdvance();
    write(
      typedTranscript({ ...read, periods: read.periods.length > 0 ? read.periods : blankPeriods() }, format),
      next,
      {
        ...Object.fromEntries(CLEARED.map((name) => [name, ''])),
        ...((otherCustomer || aidWasRead || aidIsToShow) && { protected: '' }),
        ...Object.fromEntries(typed),
        list: OWN_RATES,
        unconfirmed: confirmed || next.kind === 'summary' ? '' : '1',
        copied: next.pasted && next.kind !== 'summary' ? '1' : '',
      },
    );
  }

  /** The point that is left keeps its corrections. */
  function choose(chosen: number): void {
    if (!opened) return;
    const values = Object.fromEntries(INVOICE_FIELDS.flatMap((name) => (link[name] ? [[name, link[name]]] : [])));
    const kept = { values, transcript: plainTranscript(transcript), confirmed: link.unconfirmed !== '1' };
    const points = opened.points.map((point, index) => (index === opened.chosen ? { ...point, ...kept } : point));
    take({ ...opened, points, chosen });
  }

  function clear(...kept: InvoiceField[]): void {
    const names = [...CLEARED, 'unconfirmed', 'copied'].filter((name) => !kept.includes(name as InvoiceField));
    write({ periods: blankPeriods(), meters: [] }, undefined, {
      ...Object.fromEntries(names.map((name) => [name, ''])),
      list: OWN_RATES,
    });
  }

  function sourceOf(name: InvoiceField): Source | undefined {
    const point = opened?.points[opened.chosen];
    const [now, read] = [link[name], point?.values[name]];
    return now === read || Number(now) === Number(read) ? point?.sources[name] : undefined;
  }

  return { transcript, garbled, setTranscript: (next) => write(next, opened), opened, sourceOf, take, choose, clear };
}
