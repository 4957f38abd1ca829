import type { ReactNode } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { isSurchargeFree } from '../../../engine/prices/listPrice.ts';
import type { Language } from '../../../i18n/format.ts';
import { useMessages } from '../../../i18n/language.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { word } from '../../../i18n/wording.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { tariffAdviceMessages } from '../messages/tariffAdvice.ts';
import type { Result } from '../result/result.ts';

function warningsOf(list: PriceList, language: Language): string {
  const { reprice, overBandSurcharge, oneOffFee, localNetworks } = list.rules ?? {};
  const exempt = list.schedules[0]!.bands.find(({ tariff }) => isSurchargeFree(list, tariff))?.tariff;
  const wording = noticeMessages[language];
  const warnings = [
    reprice && word(wording, { code: 'repriced', ...reprice }),
    overBandSurcharge && tariffAdviceMessages[language].overBand(overBandSurcharge.clause, exempt),
    oneOffFee && word(wording, { code: 'one-off-fee', ...oneOffFee }),
    localNetworks && word(wording, { code: 'local-networks', ...localNetworks }),
  ];
  return warnings.filter(Boolean).join(' ');
}

/** Every list's exceptions, whether or not today's consumption meets them. */
export function Warnings({ result: { quotes, scenario, format } }: { result: Result }): ReactNode {
  const t = useMessages(tariffAdviceMessages);
  return (
    <Fold printed title={t.warnings} className="text-sm">
      <ul className="space-y-2">
        {quotes.map(({ offer, list }) => {
          const warnings = warningsOf(list, format.language);
          return (
            warnings && (
              <li key={offer.id}>
                <strong>{format.text(list.name)}:</strong> {warnings}
              </li>
            )
          );
        })}
        {scenario.customer === 'business' && <li>{t.formerS}</li>}
      </ul>
    </Fold>
  );
}
