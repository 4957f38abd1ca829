/** The editable copy of an invoice. Its figures are in the link; how they were typed and where they were read is not. */
import { useMemo } from 'react';
import { useFormat } from '../../../i18n/language.ts';
import type { InvoiceField, ReadInvoice } from '../../../input/invoice/readInvoice.ts';
import {
  parseMeters,
  parsePeriods,
  type Sheet,
  type Source,
  writeMeters,
  writePeriods,
} from '../../../input/invoice/sheet.ts';
import type { FieldTexts } from '../../../state/form/fieldTexts.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { PARAMETERS } from '../../../state/link/parameters.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { OWN_RATES } from '../request.ts';
import { blankLines } from './copy/edits.ts';
import { plainSheet, typedFigure, typedSheet } from './sheetTexts.ts';

export interface Copy {
  /** As typed. */
  sheet: Sheet;
  /** The link's lines or conversions cannot be taken apart. */
  garbled: boolean;
  setSheet: (sheet: Sheet) => void;
  /** For as long as the field holds what was read. */
  sourceOf: (name: InvoiceField) => Source | undefined;
  take: (read: ReadInvoice) => void;
}

interface Draft {
  /** The parameters that `sheet` was written into. */
  lines?: string;
  meters?: string;
  sheet?: Sheet;
  read?: Pick<ReadInvoice, 'values' | 'sources'>;
}

/** What another invoice must not inherit. Who the customer is stays, unless the invoice says otherwise. */
const CLEARED = [
  ...(['from', 'to', 'tariff', 'usedKwh', 'billedNet', 'billedVat', 'billed', 'advances', 'billedBalance'] as const),
  ...(['fromSpp', 'issuedOn', 'dueOn', 'paidOn'] as const),
];

export function useCopy(): Copy {
  const { link, texts, setTexts } = useLink();
  const format = useFormat();
  const [draft, setDraft] = useDraft<Draft>('invoice', {});
  const { lines, meters } = texts;
  const { sheet, garbled } = useMemo(() => {
    if (draft.sheet && draft.lines === lines && draft.meters === meters) return { sheet: draft.sheet, garbled: false };
    const blank = [{ from: '', to: '', lines: blankLines('whole') }];
    const [periods, rows] = [lines ? parsePeriods(lines) : blank, meters ? parseMeters(meters) : []];
    return {
      sheet: typedSheet({ periods: periods ?? blank, meters: rows ?? [] }, format),
      garbled: !periods || !rows,
    };
  }, [draft, lines, meters, format]);

  function write(typed: Sheet, read: Draft['read'], more?: Partial<FieldTexts>): void {
    const plain = plainSheet(typed);
    const written = { lines: writePeriods(plain.periods), meters: writeMeters(plain.meters) };
    setDraft({ ...written, sheet: typed, read });
    setTexts({ ...written, ...more });
  }

  function take({ values, sources, sheet: read, confirmed }: ReadInvoice): void {
    const typed = Object.entries(values).map(([name, value]) => {
      const { rule } = PARAMETERS[name as InvoiceField];
      return [name, rule ? typedFigure(value, rule, format) : value];
    });
    // Protection has other grounds for a household than for a business, and one invoice's aid is not the next one's.
    const otherCustomer = values.customer !== undefined && values.customer !== (link.customer ?? 'household');
    const periods = read.periods.length > 0 ? read.periods : [{ from: '', to: '', lines: blankLines('whole') }];
    write(
      typedSheet({ ...read, periods }, format),
      { values, sources },
      {
        ...Object.fromEntries(CLEARED.map((name) => [name, ''])),
        ...((otherCustomer || draft.read?.values.protected) && { protected: '' }),
        ...Object.fromEntries(typed),
        list: OWN_RATES,
        unconfirmed: confirmed ? '' : '1',
      },
    );
  }

  function sourceOf(name: InvoiceField): Source | undefined {
    const [now, read] = [link[name], draft.read?.values[name]];
    return now === read || Number(now) === Number(read) ? draft.read?.sources[name] : undefined;
  }

  return { sheet, garbled, setSheet: (next) => write(next, draft.read), sourceOf, take };
}
