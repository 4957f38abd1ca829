import type { Quote } from '../../../engine/prices/quote.ts';
import type { Language } from '../../../i18n/format.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { compareMessages } from '../messages/screen.ts';

/** What kind of price this is, for whom, and its list's notices. */
export function remarksOf(quote: Quote, language: Language): string {
  const { card: t, points } = compareMessages[language];
  const { range, standing, referenceReason } = quote;
  const notices = (quote.bill ? quote.notices : []).flatMap((notice) => [
    word(noticeMessages[language], notice),
    notice.code === 'once-included' && quote.points && points.onceOnly,
  ]);
  const kind = standing === 'emergency' ? t.emergency : referenceReason && t.reason[referenceReason];
  return [range && t.estimate, kind, ...notices].filter(Boolean).join(' ');
}
