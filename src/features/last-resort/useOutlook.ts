import { useMemo } from 'react';
import { useCatalogue, useToday } from '../../state/useCatalogue.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { refusedFields } from '../../state/form/refused.ts';
import { CONSUMPTION_FIELDS, scenarioInputOf, shownAmount } from '../../state/form/scenario.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import type { Amounts } from '../../engine/billing/computeBill.ts';
import { type LastResort, lastResort } from '../../engine/lastResort/lastResort.ts';
import { offersOf } from '../../engine/prices/offer.ts';
import { type Contract, contractAfter } from '../../engine/lastResort/switchingRefund.ts';
import { useFormat } from '../../i18n/language.ts';
import { word } from '../../i18n/wording.ts';
import { lastResortMessages, lastResortRefusals } from './messages/screen.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';

export interface Outlook {
  supply: LastResort;
  /** Every contract that this customer could sign afterwards. */
  contracts: Contract[];
  /** The one that last resort is measured against. */
  contract?: Contract;
  shown: keyof Amounts;
}

export interface Refusal {
  code: string;
  message: string;
}

export function useOutlook(): { outlook?: Outlook; refusal?: Refusal } {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const own = useOwnOffers();
  const { language } = useFormat();
  return useMemo(() => {
    const { link } = form;
    const { from, to } = lastResortMessages[language];
    const refused = refusedFields(form, [...CONSUMPTION_FIELDS, 'from', 'to'], { from, to }, language);
    const input = scenarioInputOf(form, today);
    if (refused || !input) return { refusal: { code: 'field', message: refused ?? '' } };

    const supply = lastResort(catalogue, input, { from: link.from ?? today, to: link.to });
    if ('code' in supply) {
      const message = word<typeof supply>({ ...noticeMessages[language], ...lastResortRefusals[language] }, supply);
      return { refusal: { code: supply.code, message } };
    }
    const contracts = [...offersOf(catalogue), ...own].flatMap(
      (offer) => contractAfter(catalogue.taxes, supply, offer) ?? [],
    );
    const find = (id?: string): Contract | undefined => contracts.find(({ year }) => year.offer.id === id);
    // A saved offer may be any supplier's, so it is taken for the contract only when chosen.
    const contract = find(link.contract) ?? find('own') ?? contracts.find(({ year }) => !year.offer.own);
    return { outlook: { supply, contracts, contract, shown: shownAmount(link) } };
  }, [form, catalogue, today, own, language]);
}
