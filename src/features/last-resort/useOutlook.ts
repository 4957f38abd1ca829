import { useMemo } from 'react';
import type { Amounts } from '../../engine/billing/bill.ts';
import { type LastResort, lastResort } from '../../engine/lastResort/lastResort.ts';
import {
  type Contract,
  contractsAfter,
  likeliestContract,
  missesRegulatedPrice,
  yardstickAfter,
} from '../../engine/lastResort/switchingRefund.ts';
import { type Offer, offersOf } from '../../engine/prices/offer.ts';
import { useFormat } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { refusedFields } from '../../state/form/refused.ts';
import { CONSUMPTION_FIELDS, scenarioInputOf, shownAmount } from '../../state/form/scenario.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { lastResortMessages, lastResortRefusals } from './messages/screen.ts';

export interface Outlook {
  supply: LastResort;
  /** Every contract that this customer could sign afterwards, cheapest first. */
  contracts: Contract[];
  /** The one that the customer is taken to sign. */
  contract?: Contract;
  /** For a small business that we hold no regulated price for. It cannot be bought. */
  yardstick?: Contract;
  /** A small business can have a regulated price, and we count with a published unregulated one or with none. */
  regulatedInstead: boolean;
  /** The offers that the visitor brought. */
  own: Offer[];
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
    const { dpiRate } = fieldMessages[language];
    const refused = refusedFields(
      form,
      [...CONSUMPTION_FIELDS, 'from', 'to', 'dpiRate'],
      { from, to, dpiRate },
      language,
    );
    const input = scenarioInputOf(form, today);
    if (refused || !input) return { refusal: { code: 'field', message: refused ?? '' } };

    const supply = lastResort(catalogue, input, { from: link.from ?? today, to: link.to });
    if ('code' in supply) {
      const message = word<typeof supply>({ ...noticeMessages[language], ...lastResortRefusals[language] }, supply);
      return { refusal: { code: supply.code, message } };
    }
    const contracts = contractsAfter(catalogue.taxes, supply, [...offersOf(catalogue), ...own]);
    const find = (id?: string): Contract | undefined => contracts.find(({ year }) => year.offer.id === id);
    const contract = find(link.contract) ?? find('own') ?? likeliestContract(supply, contracts);
    const yardstick = yardstickAfter(catalogue.taxes, supply, offersOf(catalogue), contracts);
    const regulatedInstead = missesRegulatedPrice(supply, contract);
    return { outlook: { supply, contracts, contract, yardstick, regulatedInstead, own, shown: shownAmount(link) } };
  }, [form, catalogue, today, own, language]);
}
