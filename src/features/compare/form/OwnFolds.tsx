import { lazy, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { TownFold } from '../../../state/fields/TownFold.tsx';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { compareMessages } from '../messages/screen.ts';
import { LazyFold } from './LazyFold.tsx';
import { OpenInvoice } from './OpenInvoice.tsx';

const OwnOffers = lazy(() => import('../own/OwnOffers.tsx'));
const SupplyPoints = lazy(() => import('../points/SupplyPoints.tsx'));
const OwnConsumption = lazy(() => import('../consumption/OwnConsumption.tsx'));
const HomeEstimate = lazy(() => import('./HomeEstimate.tsx'));

/** The ways to bring one's own figures, each a single line until it is opened. */
export function OwnFolds(): ReactNode {
  const t = useMessages(compareMessages).folds;
  const { link, texts } = useLink();
  const business = link.customer === 'business';
  // A price that was taken from an invoice is complete, and its fields would only push the offers down.
  const typing = Boolean(texts.ownFixed || texts.ownRate) && !(texts.lines && link.current === 'own');
  return (
    <div className="card py-1 sm:py-1 print:hidden">
      <OpenInvoice />
      <TownFold />
      <LazyFold title={t.offers} openWhen={link.open === 'own' || typing}>
        <OwnOffers />
      </LazyFold>
      {business && (
        <LazyFold title={t.points} openWhen={texts.points !== ''}>
          <SupplyPoints />
        </LazyFold>
      )}
      <LazyFold title={t.consumption} openWhen={link.open === 'consumption'}>
        <OwnConsumption />
      </LazyFold>
      <LazyFold title={t.estimate}>
        <HomeEstimate />
      </LazyFold>
    </div>
  );
}
