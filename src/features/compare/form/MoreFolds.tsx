import { lazy, type ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';
import { LazyFold } from './LazyFold.tsx';

const TariffAdvice = lazy(() => import('../advice/TariffAdvice.tsx'));
const SwitchSteps = lazy(() => import('../switching/SwitchSteps.tsx'));
const BandScale = lazy(() => import('../advice/BandScale.tsx'));
const Settings = lazy(() => import('./Settings.tsx'));

export function MoreFolds({ result }: { result: Result | undefined }): ReactNode {
  const t = useMessages(compareMessages).folds;
  const { problems } = useLink();
  return (
    <div className="grid items-start gap-3 lg:not-has-open:grid-cols-3 print:hidden">
      <LazyFold title={t.switching} className="card">
        {result && <SwitchSteps result={result} />}
      </LazyFold>
      <LazyFold title={t.tariff} className="card">
        {result?.points.length === 1 && <BandScale scenario={result.scenario} />}
        {result && <TariffAdvice result={result} />}
      </LazyFold>
      <LazyFold title={t.settings} className="card" openWhen={Boolean(problems.prices)}>
        <Settings />
      </LazyFold>
    </div>
  );
}
