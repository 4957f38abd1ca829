/** From a file or pasted text to the editable copy. */
import { useEffect, useEffectEvent, useState } from 'react';
import { bytesOf, decodeText } from '../../../input/files/decode.ts';
import { readInWorker } from '../../../input/files/readInWorker.ts';
import { type FileProblem, MAX_BYTES } from '../../../input/files/table.ts';
import { type InvoiceProblem, type ReadInvoice, readInvoice, rowsOfText } from '../../../input/invoice/readInvoice.ts';
import { handOverInvoice, waitingInvoice } from '../../../state/controls/invoiceFile.ts';
import { type Job, useJob } from '../../../ui/files/useJob.ts';
import type { Copy } from './useCopy.ts';

export type ReadingProblem = FileProblem | InvoiceProblem;

export interface Reading {
  busy: boolean;
  problem?: ReadingProblem;
  /** True once the invoice is in the copy. */
  open: (source: string | File) => Promise<boolean>;
  stop: () => void;
}

async function textOf(source: string | File): Promise<string | undefined> {
  if (typeof source === 'string') return source.length > MAX_BYTES ? undefined : source;
  const text = source.size > MAX_BYTES ? undefined : decodeText(await bytesOf(source));
  return text?.slice(0, 1024).includes('%PDF-') ? undefined : text;
}

/** Text is read line by line first. What is no text, or does not add up so, goes to the reader of tables and PDFs. */
async function read(
  source: string | File,
  { onProgress, signal }: Job,
): Promise<ReadInvoice | ReadingProblem | undefined> {
  if (typeof source !== 'string' && source.type.startsWith('image/')) return { code: 'scanned' };
  const text = await textOf(source);
  const asText = text?.trim() ? readInvoice(rowsOfText(text)) : undefined;
  if (asText && ('code' in asText ? asText.code === 'invoice-too-long' : asText.confirmed)) return asText;
  const table = await readInWorker(source, onProgress, signal);
  if (!table?.value) return table && (asText ?? table.problem);
  const asTable = readInvoice(table.value.rows);
  return !('code' in asTable) && asTable.confirmed ? asTable : (asText ?? asTable);
}

export function useReading(copy: Copy): Reading {
  const { done, result, start, stop } = useJob<{ problem?: ReadingProblem }>();
  const [handed] = useState(waitingInvoice);
  const [stopped, setStopped] = useState(false);

  async function open(source: string | File): Promise<boolean> {
    let taken = false;
    await start(async (job) => {
      const invoice = await read(source, job);
      if (!invoice || job.signal.aborted) return {};
      if ('code' in invoice) return { problem: invoice };
      copy.take(invoice);
      taken = true;
      return {};
    });
    return taken;
  }

  const openHanded = useEffectEvent(open);
  useEffect(() => {
    handOverInvoice(undefined);
    if (handed) void openHanded(handed);
  }, [handed]);

  return {
    busy: done !== undefined || (handed !== undefined && !result && !stopped),
    problem: result?.problem,
    open,
    stop: () => {
      setStopped(true);
      stop();
    },
  };
}
