/** From a file or pasted text to the editable copy. */
import { useEffect, useEffectEvent, useState } from 'react';
import { auditInvoice } from '../../../../engine/invoice/printed/audit.ts';
import type { FileProblem } from '../../../../input/files/table.ts';
import type { InvoiceProblem, ReadInvoice } from '../../../../input/invoice/reading.ts';
import { inWorker } from '../../../../input/worker/inWorker.ts';
import { handOverInvoice, waitingInvoice } from '../../../../state/controls/invoiceFile.ts';
import { buyerOf } from '../../../../state/form/scenario.ts';
import type { Link } from '../../../../state/link/parameters.ts';
import { useToday } from '../../../../state/today.ts';
import { useCatalogue } from '../../../../state/useCatalogue.ts';
import { useJob } from '../../../../ui/files/useJob.ts';
import { invoiceOf } from '../transcriptTexts.ts';
import { isTroubled } from '../useAudit.ts';
import type { Copy } from '../useCopy.ts';

export type ReadingProblem = FileProblem | InvoiceProblem;

interface Outcome {
  problem?: ReadingProblem;
  /** The document's text without anything personal. It is kept nowhere but here. */
  report?: string;
  /** The PDF that came within an e-invoice. */
  attached?: File;
}

export interface Reading extends Outcome {
  busy: boolean;
  /** True once the invoice is in the copy. */
  open: (source: string | File) => Promise<boolean>;
  stop: () => void;
}

/** Nothing where the text is no Base64. */
function fileOf(base64: string): File | undefined {
  try {
    return new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'attachment.pdf');
  } catch {
    return undefined;
  }
}

export function useReading(copy: Copy): Reading {
  const { done, result, failure, start, stop } = useJob<Outcome>();
  const catalogue = useCatalogue();
  const today = useToday();
  const [handed] = useState(waitingInvoice);
  const [stopped, setStopped] = useState(false);

  /** Of several points, one that needs a look is shown first. */
  function seemsWrong({ values, transcript }: ReadInvoice): boolean {
    const link = values as Link;
    const invoice = invoiceOf(link, transcript);
    const audit = invoice && auditInvoice(catalogue, buyerOf(link, today), invoice);
    return !audit || 'code' in audit || isTroubled(audit);
  }

  async function open(source: string | File): Promise<boolean> {
    let taken = false;
    await start(async (job) => {
      const reading = await inWorker('invoice', source, job);
      const beside = { report: reading.report, attached: reading.attachment ? fileOf(reading.attachment) : undefined };
      if ('code' in reading) return { ...beside, problem: reading };
      const { kind, points } = reading;
      copy.take({
        kind,
        points,
        chosen: points.length > 1 ? Math.max(points.findIndex(seemsWrong), 0) : 0,
        pasted: typeof source === 'string',
      });
      taken = true;
      return beside;
    });
    return taken;
  }

  const openHanded = useEffectEvent(open);
  useEffect(() => {
    handOverInvoice(undefined);
    if (handed) void openHanded(handed);
  }, [handed]);

  return {
    ...result,
    problem: failure ?? result?.problem,
    busy: done !== undefined || (handed !== undefined && !result && !failure && !stopped),
    open,
    stop: () => {
      setStopped(true);
      stop();
    },
  };
}
