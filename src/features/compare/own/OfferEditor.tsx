import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { actionMessages } from '../../../i18n/messages/actions.ts';
import { completeOffer, type OfferTexts, readOfferTexts } from '../../../state/form/offerTexts.ts';
import type { OwnOffer } from '../../../state/link/ownParameters.ts';
import { offerListMessages } from '../messages/offerList.ts';
import { OfferFields } from './OfferFields.tsx';

interface Props {
  texts: OfferTexts;
  onChange: (texts: OfferTexts) => void;
  /** With the changed offer, or with nothing when cancelled. */
  onClose: (changed?: OwnOffer) => void;
}

/** Has texts of its own, so that an offer being typed in the main fields is not lost. */
export function OfferEditor({ texts, onChange, onClose }: Props): ReactNode {
  const t = useMessages(offerListMessages);
  const buttons = useMessages(actionMessages);
  const reading = readOfferTexts(texts);
  const changed = completeOffer(reading);
  const setTexts = (next: Partial<OfferTexts>): void => onChange({ ...texts, ...next });
  return (
    <div className="space-y-2 pt-2">
      <OfferFields form={{ ...reading, texts, setTexts }} />
      {!changed && <p className="text-sm text-muted">{t.both}</p>}
      <div className="flex flex-wrap gap-2">
        <button type="button" className="button button-primary" disabled={!changed} onClick={() => onClose(changed)}>
          {t.confirm}
        </button>
        <button type="button" className="button" onClick={() => onClose()}>
          {buttons.cancel}
        </button>
      </div>
    </div>
  );
}
