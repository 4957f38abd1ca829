import { type ReactNode, useRef } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { ownOfferMessages } from '../../../i18n/messages/ownOffers.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { typedPrice } from '../../../input/price.ts';
import { offerTextsOf, type OfferTexts } from '../../../state/form/offerTexts.ts';
import type { OwnOffer } from '../../../state/link/ownParameters.ts';
import type { SavedOffer } from '../../../state/saved/savedOffers.ts';
import { useDraft } from '../../../ui/drafts.ts';
import { offerListMessages } from '../messages/offerList.ts';
import { OfferEditor } from './OfferEditor.tsx';

interface Props {
  offer: SavedOffer;
  /** A saved offer can be changed and deleted; one from a link can only be saved. */
  actions: { change: (offer: OwnOffer) => void; remove: () => void } | { keep: () => void };
}

/** The rates as they were typed. */
function Rates({ offer }: Pick<Props, 'offer'>): ReactNode {
  const format = useFormat();
  const { ownUnit: unit = 'kwh', ownVat: vatPercent } = offer;
  const fee = typedPrice(new Decimal(offer.ownFixed), { vatPercent });
  const rate = typedPrice(new Decimal(offer.ownRate), { unit, vatPercent });
  return (
    <p className="text-sm text-muted">
      {format.number(fee, 2, 7)}&nbsp;{useMessages(fieldMessages).perMonth} +{' '}
      {format.quantity(rate, useMessages(ownOfferMessages).units[unit], 7)}{' '}
      {useMessages(terms)[vatPercent ? 'gross' : 'net']}
    </p>
  );
}

export function OfferItem({ offer, actions }: Props): ReactNode {
  const t = useMessages(offerListMessages);
  const buttons = useMessages(actionMessages);
  const unnamed = useMessages(terms).ownName;
  const format = useFormat();
  const [editing, setEditing] = useDraft<OfferTexts | null>(`offer-edit:${offer.id}`, null);
  const editButton = useRef<HTMLButtonElement>(null);
  const name = offer.ownName ?? unnamed;
  const button = (label: string) =>
    ({ type: 'button', className: 'button px-3', 'aria-label': `${label}: ${name}`, children: label }) as const;
  return (
    <li className="py-2">
      <div className="flex flex-wrap items-center gap-2">
        <div className="min-w-0 grow basis-40">
          <p className="font-medium wrap-anywhere">
            {name} {'keep' in actions && <span className="badge">{t.fromLink}</span>}
          </p>
          <Rates offer={offer} />
        </div>
        {'keep' in actions ? (
          <button {...button(t.keep)} onClick={actions.keep} />
        ) : (
          <div className="flex gap-2">
            <button
              {...button(buttons.edit)}
              ref={editButton}
              aria-expanded={editing !== null}
              onClick={() => setEditing(editing ? null : offerTextsOf(offer, format))}
            />
            <button {...button(buttons.remove)} onClick={actions.remove} />
          </div>
        )}
      </div>
      {editing && 'change' in actions && (
        <OfferEditor
          // A draft handed over by an earlier release lacks the fields added since.
          texts={{ ...offerTextsOf(offer, format), ...editing }}
          onChange={setEditing}
          onClose={(changed) => {
            if (changed) actions.change(changed);
            setEditing(null);
            editButton.current?.focus();
          }}
        />
      )}
    </li>
  );
}
