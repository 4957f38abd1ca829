import type { Period } from '../../engine/basics/calendar.ts';
import { isLastResort } from '../../engine/lastResort/lastResort.ts';
import { type Offer, offersOf } from '../../engine/prices/offer.ts';
import type { FormReading } from '../../state/form/fieldTexts.ts';
import { useLink } from '../../state/form/LinkForm.tsx';
import { CONSUMPTION_FIELDS, scenarioInputOf } from '../../state/form/scenario.ts';
import type { ParameterName } from '../../state/link/parameters.ts';
import { useCurrentId } from '../../state/offers/currentOffer.ts';
import { useToday } from '../../state/today.ts';
import { useCatalogue } from '../../state/useCatalogue.ts';
import { useOwnOffers } from '../../state/useOwnOffers.ts';
import { type Check, checkOf } from './check.ts';
import type { Refusal } from './messages/refusals.ts';
import { defaultOffer, periodOf, readsMeter } from './request.ts';
import { type Outcome, useOutcome } from './useOutcome.ts';

export interface CheckState extends Outcome<Check> {
  offers: Offer[];
  offer?: Offer;
  /** The visitor did not choose the offer. */
  guessed: boolean;
  period: Period;
}

/** Only fields that are on screen can hold the result up. */
function fieldsInUse({ link }: FormReading, offer: Offer | undefined): ParameterName[] {
  const usage: ParameterName[] = readsMeter(link)
    ? ['readingStart', 'readingEnd', 'changeReading']
    : ['usedKwh', 'changeKwh'];
  const lock: ParameterName[] = offer && isLastResort(offer) ? ['lockedOn', 'dpiRate'] : [];
  return ['from', 'to', ...usage, ...CONSUMPTION_FIELDS, 'changeOn', 'removedFrom', 'removedTo', ...lock];
}

/** The invoice held against a price list. */
export function useCheck(): CheckState {
  const form = useLink();
  const { link, texts } = form;
  const period = periodOf(link, useToday());
  const offers = [...offersOf(useCatalogue()), ...useOwnOffers()];
  const currentId = useCurrentId();
  const id = link.list ?? currentId ?? (texts.ownRate || texts.ownFixed ? 'own' : undefined);
  const offer = id ? offers.find((it) => it.id === id) : defaultOffer(offers, link, period);
  const subject = { offer, period, guessed: !id };
  const outcome = useOutcome<Check>(fieldsInUse(form, offer), ({ catalogue, today }) => {
    const scenario = scenarioInputOf(form, today);
    return scenario ? checkOf(catalogue, link, { ...subject, scenario }) : { code: 'field' };
  });
  return { ...outcome, ...subject, offers };
}

/** The refusal's message, if it is one of these. */
export function messageFor({ refusal }: CheckState, ...codes: Refusal['code'][]): string | undefined {
  return codes.some((code) => code === refusal?.code) ? refusal?.message : undefined;
}
