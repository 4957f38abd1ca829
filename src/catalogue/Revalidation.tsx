import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { Catalogue } from '../engine/basics/catalogue.ts';
import { fetchCatalogue } from './published.ts';
import { queryClient } from './queryClient.ts';

interface Props {
  /** Whether the site has answered already, so that there is no need to ask again yet. */
  answered: boolean;
  onReply: (catalogue: Catalogue) => void;
}

/** Keeps asking the site for its prices, and reports each valid reply. */
export default function Revalidation({ answered, onReply }: Props): null {
  const { data } = useQuery(
    {
      queryKey: ['catalogue'],
      queryFn: fetchCatalogue,
      initialData: null as Catalogue | null,
      refetchOnMount: !answered,
      structuralSharing: false,
    },
    queryClient,
  );
  useEffect(() => {
    if (data) onReply(data);
  }, [data, onReply]);
  return null;
}
