import type { ParsingOptions, WorkBook } from '@e965/xlsx';

declare module '@e965/xlsx' {
  /** The library exports this, but its own types leave it out. */
  export function parse_xlscfb(container: unknown, options: ParsingOptions): WorkBook;
}
