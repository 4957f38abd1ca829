import type { ReactNode } from 'react';
import { useMessages } from '../../../i18n/language.ts';
import { word } from '../../../i18n/wording.ts';
import type { Remark } from '../../../input/priceList/found.ts';
import { Note } from '../../../ui/Note.tsx';
import { importRemarks } from '../messages/importFindings.ts';
import { importMessages } from '../messages/importing.ts';

const WARNINGS: Remark['code'][] = [
  'odd-row',
  'unread-row',
  'vat-differs',
  'mark-dropped',
  'cap-unused',
  'network-left-out',
  'missing-tariff',
  'implausible-rate',
  'below-network',
];
const MAX_SHOWN = 6;

export function Remarks({ remarks }: { remarks: readonly Remark[] }): ReactNode {
  const t = useMessages(importMessages);
  const wording = useMessages(importRemarks);
  return (['warning', 'info'] as const).map((tone) => {
    const ofTone = remarks.filter(({ code }) => WARNINGS.includes(code) === (tone === 'warning'));
    const texts = [...new Set(ofTone.map((remark) => word(wording, remark)))];
    const shown = tone === 'warning' ? texts.slice(0, MAX_SHOWN) : texts;
    return (
      texts.length > 0 && (
        <Note key={tone} tone={tone}>
          <p className="font-semibold">{tone === 'warning' ? t.check : t.assumed}</p>
          <ul className="list-disc space-y-0.5 pl-4">
            {shown.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
          {texts.length > shown.length && <p>{t.andMore(texts.length - shown.length)}</p>}
        </Note>
      )
    );
  });
}
