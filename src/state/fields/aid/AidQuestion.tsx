import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { fieldMessages } from '../../../i18n/messages/fieldLabels.ts';
import { ErrorBoundary } from '../../../ui/ErrorBoundary.tsx';
import { SegmentedField } from '../../../ui/form/fields.tsx';
import { lazyPart } from '../../../ui/lazyPart.tsx';
import { useField } from '../../form/LinkForm.tsx';
import { useAsksAboutAid } from './useAidDay.ts';

const AidHelp = lazyPart(() => import('./AidHelp.tsx'));

/** No answer is chosen for the visitor. "I don't know" leaves the link without one, and opens the help. */
export function AidQuestion(): ReactNode {
  const t = useMessages(fieldMessages).aid;
  const { name, value, onChange } = useField('protected');
  const asks = useAsksAboutAid();
  const [unsure, setUnsure] = useState(false);
  const answer = value || (unsure ? 'unknown' : '');
  const radios = useRef<HTMLDivElement>(null);
  // The help goes away with the button that answered.
  useEffect(() => {
    if (unsure && value) radios.current?.querySelector<HTMLElement>(':checked')?.focus();
  }, [unsure, value]);
  if (!asks) return null;
  const options = [
    { value: '1', label: t.yes },
    { value: '0', label: t.no },
    { value: 'unknown', label: t.unknown },
  ];
  return (
    <>
      <div ref={radios}>
        <SegmentedField
          {...{ name, options }}
          label={t.question}
          value={answer}
          onChange={(chosen) => {
            setUnsure(chosen === 'unknown');
            onChange(chosen === 'unknown' ? '' : chosen);
          }}
        />
      </div>
      {answer === 'unknown' && (
        <ErrorBoundary>
          <Suspense>
            <div className="space-y-3">
              <AidHelp />
            </div>
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
