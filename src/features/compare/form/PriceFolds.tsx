import { memo, type ReactNode } from 'react';
import { Decimal } from '../../../engine/basics/money.ts';
import { isPlausibleRate } from '../../../engine/prices/typedPrice.ts';
import { useMessages } from '../../../i18n/language.ts';
import { useParameters } from '../../../state/form/LinkForm.tsx';
import { useLinkOffer } from '../../../state/form/offerForm.ts';
import { completeOffer } from '../../../state/form/offerTexts.ts';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { compareMessages } from '../messages/screen.ts';
import { FoldGroup } from './FoldGroup.tsx';
import { LazyFold } from './LazyFold.tsx';
import { OpenInvoice } from './OpenInvoice.tsx';

const OwnOffers = lazyPart(() => import('../own/OwnOffers.tsx'));

export const PriceFolds = memo(function PriceFolds(): ReactNode {
  const t = useMessages(compareMessages).folds;
  const { open } = useParameters('open');
  const form = useLinkOffer();
  const offer = completeOffer(form);
  // A sound offer is a row among the others. Its fields would only push the chart down.
  const needsMending = offer
    ? !isPlausibleRate(new Decimal(offer.ownRate))
    : Boolean(form.texts.ownFixed || form.texts.ownRate);
  return (
    <FoldGroup title={t.groups.price} beside={<OpenInvoice />}>
      <LazyFold title={offer ? t.changeOffer : t.offers} openWhen={open === 'own' || needsMending}>
        <OwnOffers />
      </LazyFold>
    </FoldGroup>
  );
});
