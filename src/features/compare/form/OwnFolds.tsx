import { lazy, type ReactNode } from 'react';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import { LazyFold } from './LazyFold.tsx';

const OwnOffers = lazy(() => import('../own/OwnOffers.tsx'));
const SupplyPoints = lazy(() => import('../points/SupplyPoints.tsx'));
const OwnConsumption = lazy(() => import('../consumption/OwnConsumption.tsx'));
const HomeEstimate = lazy(() => import('./HomeEstimate.tsx'));

/** The ways to bring one's own figures, each a single line until it is opened. */
export function OwnFolds(): ReactNode {
  const { folds: t, advice } = useMessages(compareMessages);
  const { link, texts } = useLink();
  const business = link.customer === 'business';
  const aided = link.protected === '1' && !business;
  return (
    <div>
      <LazyFold title={t.offers} openWhen={aided || Boolean(texts.ownFixed || texts.ownRate)}>
        {aided && <p className="text-sm">{advice['aided-price-unknown']()}</p>}
        <OwnOffers />
      </LazyFold>
      {business && (
        <LazyFold title={t.points} openWhen={texts.points !== ''}>
          <SupplyPoints />
        </LazyFold>
      )}
      <LazyFold title={t.consumption}>
        <OwnConsumption />
      </LazyFold>
      <LazyFold title={t.estimate}>
        <HomeEstimate />
      </LazyFold>
    </div>
  );
}
