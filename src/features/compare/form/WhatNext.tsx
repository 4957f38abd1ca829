import { type ComponentProps, type ReactNode, useDeferredValue, useMemo } from 'react';
import { Share } from '../result/Share.tsx';
import { NextFolds } from './NextFolds.tsx';

/** The end of the screen. It is rendered after the totals and the chart, so that it holds up no key. */
export function WhatNext({ result, withAdvance }: ComponentProps<typeof NextFolds>): ReactNode {
  const afterKey = useDeferredValue(result);
  return useMemo(
    () => (
      <>
        <NextFolds result={afterKey} withAdvance={withAdvance} />
        {afterKey && <Share result={afterKey} />}
      </>
    ),
    [afterKey, withAdvance],
  );
}
