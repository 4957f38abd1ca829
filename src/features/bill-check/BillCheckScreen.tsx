import { type ReactNode, useMemo } from 'react';
import { useMessages } from '../../i18n/language.ts';
import { ShareBar } from '../../state/controls/ShareBar.tsx';
import { LinkContext, type LinkState, useLink } from '../../state/form/LinkForm.tsx';
import { Dispute } from './after/Dispute.tsx';
import { ListCheck } from './ListCheck.tsx';
import { billCheckMessages } from './messages/screen.ts';
import { InvoiceOpener } from './printed/InvoiceOpener.tsx';
import { PrintedCheck } from './printed/PrintedCheck.tsx';
import { useCopy } from './printed/useCopy.ts';
import { useReading } from './printed/useReading.ts';
import { OWN_RATES, usesOwnRates } from './request.ts';

/** A link with dates and no `list` means the check by a price list, so the first edit writes the default down. */
function useFormKeepingMode(): LinkState {
  const form = useLink();
  return useMemo(() => {
    if (form.texts.list || !usesOwnRates(form.texts)) return form;
    return { ...form, setTexts: (texts) => form.setTexts({ list: OWN_RATES, ...texts }) };
  }, [form]);
}

function Check(): ReactNode {
  const { texts } = useLink();
  const copy = useCopy();
  const reading = useReading(copy);
  // The figures of the invoice before are not shown under the name of the one that is being read.
  const check = usesOwnRates(texts) ? <PrintedCheck copy={copy} /> : <ListCheck />;
  return (
    <>
      <InvoiceOpener reading={reading} />
      {!reading.busy && check}
    </>
  );
}

export default function BillCheckScreen(): ReactNode {
  const t = useMessages(billCheckMessages);
  return (
    <LinkContext value={useFormKeepingMode()}>
      <div className="space-y-1">
        <h1>{t.title}</h1>
        <p className="print:hidden">{t.intro}</p>
      </div>
      <Check />
      <Dispute />
      <ShareBar />
    </LinkContext>
  );
}
