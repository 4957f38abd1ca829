import { useMemo } from 'react';
import type { Period } from '../../engine/basics/calendar.ts';
import { isLastResort } from '../../engine/lastResort/lastResort.ts';
import { type Offer, offersOf } from '../../engine/prices/offer.ts';
import { useFormat } from '../../i18n/language.ts';
import { fieldMessages } from '../../i18n/messages/fieldLabels.ts';
import { noticeMessages } from '../../i18n/messages/notices.ts';
import { word } from '../../i18n/wording.ts';
import type { FormReading } from '../../state/form/fieldTexts.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { refusedFields } from '../../state/form/refused.ts';
import { CONSUMPTION_FIELDS, scenarioInputOf } from '../../state/form/scenario.ts';
import type { ParameterName } from '../../state/link/parameters.ts';
import { useCurrentId } from '../../state/offers/currentOffer.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { type Check, checkOf, type CheckRefusal } from './check.ts';
import { invoiceRefusals } from './messages/invoiceCodes.ts';
import { billCheckMessages } from './messages/screen.ts';
import { defaultOffer, periodOf, readsMeter } from './request.ts';

export interface CheckState {
  offers: Offer[];
  offer?: Offer;
  /** The visitor did not choose the offer. */
  guessed: boolean;
  period: Period;
  check?: Check;
  refusal?: { code: CheckRefusal['code'] | 'field'; message: string };
}

/** Only fields that are on screen can hold the result up. */
function fieldsInUse({ link }: FormReading, offer: Offer | undefined): ParameterName[] {
  const usage: ParameterName[] = readsMeter(link)
    ? ['readingStart', 'readingEnd', 'changeReading']
    : ['usedKwh', 'changeKwh'];
  const lock: ParameterName[] = offer && isLastResort(offer) ? ['lockedOn', 'dpiRate'] : [];
  return ['from', 'to', ...usage, ...CONSUMPTION_FIELDS, 'changeOn', 'removedFrom', 'removedTo', ...lock];
}

export function useCheck(): CheckState {
  const form = useLink();
  const catalogue = useCatalogue();
  const today = useToday();
  const own = useOwnOffers();
  const currentId = useCurrentId();
  const { language } = useFormat();
  return useMemo(() => {
    const { link, texts } = form;
    const period = periodOf(link, today);
    const offers = [...offersOf(catalogue), ...own];
    const id = link.list ?? currentId ?? (texts.ownRate || texts.ownFixed ? 'own' : undefined);
    const offer = id ? offers.find((it) => it.id === id) : defaultOffer(offers, link, period);
    const state = { offers, offer, period, guessed: !id };

    const labels = { ...billCheckMessages[language].fields, dpiRate: fieldMessages[language].dpiRate };
    const refused = refusedFields(form, fieldsInUse(form, offer), labels, language);
    const scenario = scenarioInputOf(form, today);
    if (refused || !scenario) return { ...state, refusal: { code: 'field', message: refused ?? '' } };
    const check = checkOf(catalogue, link, { ...state, scenario });
    if (!('code' in check)) return { ...state, check };
    const message = word<CheckRefusal>({ ...noticeMessages[language], ...invoiceRefusals[language] }, check);
    return { ...state, refusal: { code: check.code, message } };
  }, [form, catalogue, today, own, currentId, language]);
}

/** The refusal's message, if it is one of these. */
export function messageFor({ refusal }: CheckState, ...codes: CheckRefusal['code'][]): string | undefined {
  return codes.some((code) => code === refusal?.code) ? refusal?.message : undefined;
}
