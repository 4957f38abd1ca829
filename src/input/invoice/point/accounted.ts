/** A document whose lines and amounts are known, whether from its text or from an e-invoice's fields. */
import type { Period } from '../../../engine/basics/calendar.ts';
import type { Sums } from '../amounts/explain.ts';
import type { SettledLine } from '../amounts/settle.ts';
import type { Part } from '../document/parts.ts';
import type { InvoiceField, ReadInvoice } from '../reading.ts';
import type { Document } from '../text/tokens.ts';
import type { Source } from '../transcript.ts';

export type PlacedLine = Omit<SettledLine, 'figures' | 'order' | 'agrees' | 'score'> & {
  row: number;
  period?: Period;
  source?: Source;
};

export interface Accounted {
  /** All of the text, and the rows of it that are the bill. */
  whole: Document;
  bill: Document;
  parts: Part<PlacedLine>[];
  /** The period that is called the billed one, and the first that is called any. */
  called: Partial<Record<'billed' | 'any', Period>>;
  sums: Sums;
  /** What is known besides, and holds whatever the text says. */
  known: ReadInvoice['values'];
  addsUp: boolean;
}

/** Values in their link spelling, each with where it was read. */
export type Entries = Partial<Record<InvoiceField, [value: string | undefined, source?: Source]>>;
