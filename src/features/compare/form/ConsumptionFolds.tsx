import { memo, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { useLinkPart } from '../../../state/form/LinkForm.tsx';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { compareMessages } from '../messages/screen.ts';
import { FoldGroup } from './FoldGroup.tsx';
import { LazyFold } from './LazyFold.tsx';

const SupplyPoints = lazyPart(() => import('../points/SupplyPoints.tsx'));
const OwnConsumption = lazyPart(() => import('../consumption/OwnConsumption.tsx'));
const HomeEstimate = lazyPart(() => import('./HomeEstimate.tsx'));

export const ConsumptionFolds = memo(function ConsumptionFolds(): ReactNode {
  const t = useMessages(compareMessages).folds;
  const { business, hasPoints, asked } = useLinkPart(({ link, texts }) => ({
    business: link.customer === 'business',
    hasPoints: texts.points !== '',
    asked: link.open === 'consumption',
  }));
  return (
    <FoldGroup title={t.groups.consumption}>
      <LazyFold title={t.estimate}>
        <HomeEstimate />
      </LazyFold>
      <div data-fold="consumption">
        <LazyFold title={t.consumption} openWhen={asked}>
          <OwnConsumption />
        </LazyFold>
      </div>
      {business && (
        <LazyFold title={t.points} openWhen={hasPoints}>
          <SupplyPoints />
        </LazyFold>
      )}
    </FoldGroup>
  );
});
