import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { useLink } from '../../../state/form/LinkForm.tsx';
import { toQuery } from '../../../state/link/query.ts';
import { verdictMessages } from '../messages/verdict.ts';

/** Every offer and every fold, with what was entered. From a frame it opens beside the host's page. */
export function FullComparison(): ReactNode {
  const t = useMessages(verdictMessages);
  const { link } = useLink();
  return (
    <a
      href={toQuery({ ...link, layout: undefined, show: undefined, embed: undefined, events: undefined })}
      target={link.embed === '1' ? '_blank' : undefined}
      className="link block w-fit py-0.5 text-sm font-medium print:hidden"
    >
      {t.toFull}
    </a>
  );
}
