import { useMemo } from 'react';
import { useFormat } from '../../../i18n/language.ts';
import { BLANK_SUPPLY, type SupplyDraft, type Texts } from '../../../input/large/draft.ts';
import { isLarge } from '../../../input/large/readSupply.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { largeCustomer } from '../../../state/saved/largeCustomer.ts';
import { useToday } from '../../../state/today.ts';
import { exampleSupply } from '../common/exampleDrafts.ts';

export interface SupplyEditor {
  draft: SupplyDraft;
  set: (part: 'texts' | 'measuredKwh' | 'traderRates', texts: Texts) => void;
  toggleExample: () => void;
}

/** The saved draft, which starts today and takes a large consumption from the link once for each new value. */
export function useSupplyDraft(saved: SupplyDraft): SupplyEditor {
  const today = useToday();
  const format = useFormat();
  const { kwh } = useLink().link;
  return useMemo(() => {
    function started(draft: SupplyDraft): SupplyDraft {
      const fresh = kwh && isLarge(kwh) && kwh !== draft.texts.linkedKwh && !draft.invented;
      return {
        ...draft,
        texts: { from: today, ...draft.texts, ...(fresh && { yearlyKwh: format.typed(kwh), linkedKwh: kwh }) },
      };
    }
    return {
      draft: started(saved),
      set: (part, texts) =>
        largeCustomer.update((data) => {
          const draft = started(data.supply);
          return { ...data, supply: { ...draft, [part]: { ...draft[part], ...texts } } };
        }),
      toggleExample: () =>
        largeCustomer.update(({ supply, ownSupply = BLANK_SUPPLY, editedExample, ...data }) =>
          supply.invented
            ? { ...data, supply: ownSupply, editedExample: supply }
            : { ...data, supply: editedExample ?? exampleSupply(format), ownSupply: supply },
        ),
    };
  }, [saved, kwh, today, format]);
}
