import type { ReactNode } from 'react';
import type { Invoice } from '../../../engine/invoice/invoice.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { Note } from '../../../ui/Note.tsx';
import { noteChoice } from '../form/ListFields.tsx';
import { billCheckMessages } from '../messages/screen.ts';
import { OWN_RATES } from '../request.ts';

/** Stands in for the verdict while the list is only our guess. */
export function ListQuestion({ invoice: { input, rates } }: { invoice: Invoice }): ReactNode {
  const t = useMessages(billCheckMessages).answer;
  const name = useFormat().text(rates.at(-1)!.list.name);
  const { setTexts } = useLink();
  function chooseOwnRates(): void {
    noteChoice(true);
    setTexts({ list: OWN_RATES });
  }
  return (
    <Note tone="warning">
      <p>{t.whichList(name)}</p>
      <div className="mt-2 flex flex-wrap gap-2">
        <button type="button" className="button" onClick={() => setTexts({ list: input.offer.id })}>
          {t.thisList}
        </button>
        <button type="button" className="button" onClick={chooseOwnRates}>
          {t.otherList}
        </button>
      </div>
    </Note>
  );
}
