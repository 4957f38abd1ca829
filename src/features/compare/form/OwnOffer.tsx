import type { ReactNode } from 'react';
import { OwnRateFields } from '../../../app/form/fields.tsx';
import { useLink } from '../../../app/form/LinkForm.tsx';
import { useMessages } from '../../../i18n/language.ts';
import { compareMessages } from '../../../i18n/messages/compare.ts';
import { Fold } from '../../../ui/Fold.tsx';

export function OwnOffer(): ReactNode {
  const t = useMessages(compareMessages).own;
  const { link, texts } = useLink();
  const aided = link.protected === '1' && link.customer !== 'business';
  return (
    <Fold title={t.title} className="card" openWhen={aided || Boolean(texts.ownFixed || texts.ownRate)}>
      <div className="grid gap-3 sm:grid-cols-2">
        <OwnRateFields />
      </div>
      <p className="text-sm text-muted">{t.both}</p>
    </Fold>
  );
}
