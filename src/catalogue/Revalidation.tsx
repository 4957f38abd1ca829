import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { bundledCatalogue } from './bundled.ts';
import { fetchCopy, inUse, keptCopy } from './published.ts';
import { queryClient } from './queryClient.ts';

const CATALOGUE_QUERY = {
  queryKey: ['catalogue'],
  queryFn: () => fetchCopy(bundledCatalogue),
  initialData: () => keptCopy(bundledCatalogue),
  structuralSharing: false,
};

/** Reports the catalogue to use. A failed query leaves its data as it was, so the last good prices stay. */
export default function Revalidation({
  onCatalogue,
  onAnswer,
}: {
  onCatalogue: (catalogue: Catalogue) => void;
  onAnswer: (answered: boolean) => void;
}): null {
  const { data, isFetchedAfterMount, isPaused } = useQuery(CATALOGUE_QUERY, queryClient);
  useEffect(() => onCatalogue(inUse(bundledCatalogue, data)), [data, onCatalogue]);
  useEffect(() => onAnswer(isFetchedAfterMount || isPaused), [isFetchedAfterMount, isPaused, onAnswer]);
  return null;
}
