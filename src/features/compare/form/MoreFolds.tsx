import { lazy, type ReactNode } from 'react';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../messages/screen.ts';
import type { Result } from '../result/result.ts';
import { LazyFold } from './LazyFold.tsx';

const TariffAdvice = lazy(() => import('../advice/TariffAdvice.tsx'));
const Settings = lazy(() => import('./Settings.tsx'));

export function MoreFolds({ result }: { result: Result | undefined }): ReactNode {
  const t = useMessages(compareMessages).folds;
  const { problems } = useLink();
  const refused = Boolean(problems.prices ?? problems.correction ?? problems.calorific);
  return (
    <div className="grid items-start gap-3 md:not-has-open:grid-cols-2 print:hidden">
      <LazyFold title={t.tariff} className="card">
        {result && <TariffAdvice result={result} />}
      </LazyFold>
      <LazyFold title={t.settings} className="card" openWhen={refused}>
        <Settings />
      </LazyFold>
    </div>
  );
}
