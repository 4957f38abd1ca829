import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { useLinkPart } from '../../../state/form/LinkForm.tsx';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { AdvanceFold } from '../advance/AdvanceFold.tsx';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';
import { FoldGroup } from './FoldGroup.tsx';
import { LazyFold } from './LazyFold.tsx';

const TariffAdvice = lazyPart(() => import('../advice/TariffAdvice.tsx'));
const SwitchSteps = lazyPart(() => import('../switching/SwitchSteps.tsx'));
const BandScale = lazyPart(() => import('../advice/BandScale.tsx'));
const Settings = lazyPart(() => import('./Settings.tsx'));

interface Props {
  result: Result | undefined;
  /** Not where that fold already leads the screen. */
  withAdvance: boolean;
}

export function NextFolds({ result, withAdvance }: Props): ReactNode {
  const t = useMessages(compareMessages).folds;
  const refused = useLinkPart(({ problems }) => Boolean(problems.prices));
  return (
    <>
      <FoldGroup title={t.groups.next}>
        {withAdvance && <AdvanceFold result={result} />}
        <LazyFold title={t.switching}>{result && <SwitchSteps result={result} />}</LazyFold>
        <LazyFold title={t.tariff}>
          {result?.points.length === 1 && <BandScale scenario={result.scenario} />}
          {result && <TariffAdvice result={result} />}
        </LazyFold>
      </FoldGroup>
      <LazyFold title={t.settings} className="card print:hidden" openWhen={refused}>
        <Settings />
      </LazyFold>
    </>
  );
}
