import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { ShareBar } from '../../../state/controls/ShareBar.tsx';
import { shareLink } from '../../../state/offers/sharedOffers.ts';
import { savedOffers } from '../../../state/saved/savedOffers.ts';
import { useStore } from '../../../state/saved/store.ts';
import { CsvButton } from '../../../ui/files/CsvButton.tsx';
import { shareMessages } from '../messages/share.ts';
import type { Result } from './result.ts';

export function Share({ result }: { result: Result }): ReactNode {
  const t = useMessages(shareMessages);
  const saved = useStore(savedOffers).data.offers;
  const imported = result.quotes.some(({ offer }) => offer.own === 'imported');
  const remarks = [saved.length > 0 && t.saved, imported && t.imported].filter(Boolean).join(' ');
  return (
    <ShareBar shared={(link) => shareLink(link, saved, result.current?.offer.id)}>
      <CsvButton fileName={t.csv.file} getRows={async () => (await import('./csvRows.ts')).csvRows(result)} />
      {remarks && <p className="order-last w-full text-sm text-muted">{remarks}</p>}
    </ShareBar>
  );
}
