import type { ReactNode } from 'react';
import { useMessages } from '../../../../i18n/language.ts';
import { fileMessages } from '../../../../i18n/messages/files.ts';
import type { Source } from '../../../../input/invoice/transcript.ts';

/** The line of the invoice that a value came from. */
export function SourceNote({ source }: { source: Source }): ReactNode {
  return (
    <span className="block text-xs font-normal wrap-anywhere text-muted">
      {useMessages(fileMessages).place(source)}: <q>{source.text}</q>
    </span>
  );
}
