import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Catalogue } from '../engine/catalogue.ts';
import { bundledCatalogue } from './bundled.ts';
import { fetchCopy, inUse, keptCopy } from './published.ts';
import { queryClient } from './queryClient.ts';

const contentOf = (catalogue: Catalogue): string => JSON.stringify({ ...catalogue, publishedAt: undefined });

/** Reports the catalogue to use. A failed query leaves its data as it was, so the last good prices stay. */
export default function Revalidation({ onCatalogue }: { onCatalogue: (catalogue: Catalogue) => void }): null {
  const { data } = useQuery({ queryKey: ['catalogue'], queryFn: fetchCopy, initialData: keptCopy }, queryClient);
  useEffect(() => {
    const catalogue = inUse(bundledCatalogue, data);
    // The usual reply repeats the bundle, and is not worth pricing everything again.
    onCatalogue(contentOf(catalogue) === contentOf(bundledCatalogue) ? bundledCatalogue : catalogue);
  }, [data, onCatalogue]);
  return null;
}
