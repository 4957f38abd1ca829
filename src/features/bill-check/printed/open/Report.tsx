import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { queryClient } from '../../../../catalogue/queryClient.ts';
import { fetchSiteOwner } from '../../../../catalogue/siteOwner.ts';
import { useMessages } from '../../../../i18n/language.ts';
import { DownloadButton } from '../../../../ui/files/DownloadButton.tsx';
import { Fold } from '../../../../ui/Fold.tsx';
import { FieldFrame } from '../../../../ui/form/fields.tsx';
import { openingMessages } from '../../messages/opening.ts';

function Draft({ text }: { text: string }): ReactNode {
  const t = useMessages(openingMessages).report;
  const [edited, setEdited] = useState(text);
  const { data: owner } = useQuery({ queryKey: ['site'], queryFn: fetchSiteOwner }, queryClient);
  return (
    <>
      <p>{t.why}</p>
      <FieldFrame label={t.label} hint={t.hint}>
        {(control) => (
          <textarea
            {...control}
            data-report=""
            value={edited}
            onChange={(event) => setEdited(event.target.value)}
            rows={10}
            wrap="off"
            spellCheck={false}
            className="control block py-2 text-sm"
          />
        )}
      </FieldFrame>
      <div className="flex flex-wrap gap-2">
        <DownloadButton
          label={t.save}
          fileName={t.fileName}
          type="text/plain"
          getContent={() => Promise.resolve(edited)}
        />
      </div>
      <p className="text-sm wrap-anywhere">{t.send(owner?.contact)}</p>
    </>
  );
}

/** A misread document's text without anything personal. The visitor sees it, saves it, and sends it by themselves. */
export function Report({ text, className }: { text: string; className?: string }): ReactNode {
  return (
    <Fold title={useMessages(openingMessages).report.title} className={className}>
      <Draft text={text} />
    </Fold>
  );
}
