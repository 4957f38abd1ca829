import type { ReactNode } from 'react';
import type { PriceList } from '../../../engine/basics/catalogue.ts';
import { audiencesOf } from '../../../engine/prices/audience.ts';
import { withoutCopiedNetwork } from '../../../engine/prices/network.ts';
import { type Freshness, freshnessOf } from '../../../engine/prices/offer.ts';
import type { Quote } from '../../../engine/prices/quote.ts';
import { useFormat, useMessages } from '../../../i18n/language.ts';
import { audienceMessages } from '../../../i18n/messages/audiences.ts';
import { noticeMessages } from '../../../i18n/messages/notices.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import { word } from '../../../i18n/wording.ts';
import { useToday } from '../../../state/today.ts';
import { useCatalogue } from '../../../state/useCatalogue.ts';
import { Fold } from '../../../ui/Fold.tsx';
import { PriceAge } from '../../../ui/prices/PriceAge.tsx';
import { priceListMessages } from '../messages/screen.ts';
import { Changes } from './Changes.tsx';
import { EstimateNote } from './EstimateNote.tsx';
import { ScheduleTables } from './ScheduleTables.tsx';
import { SourceLine } from './SourceLine.tsx';

/** These say why the row above the tables may not be what they print, or what will be billed. */
const NOTICES_SHOWN = ['upper-bound', 'dpi-month', 'cap-applied', 'cap-carried-on', 'repriced'];

function Version({ list, freshness }: { list: PriceList; freshness: Freshness }): ReactNode {
  const { schedules, validFrom, source } = withoutCopiedNetwork(list, useCatalogue().network?.tariffs ?? []);
  return (
    <>
      <div>
        <PriceAge {...{ validFrom, freshness }} />
        <SourceLine source={source} />
      </div>
      <EstimateNote list={list} />
      <ScheduleTables {...{ schedules, validFrom }} />
    </>
  );
}

/** The whole of the list that prices this customer, with its changes and the offer's other lists folded away. */
export function Versions({ quote }: { quote: Quote }): ReactNode {
  const t = useMessages(priceListMessages);
  const names = useMessages(terms);
  const wording = useMessages(noticeMessages);
  const format = useFormat();
  const today = useToday();
  const { offer, list, freshness } = quote;
  const audiences = useMessages(audienceMessages);
  const isVersion = (other: PriceList): boolean => audiencesOf(other).some((it) => audiencesOf(list).includes(it));
  const newestFirst = [...offer.lists].reverse();
  const versions = newestFirst.filter(isVersion);
  const forOneKind = offer.lists.every((other) => String(audiencesOf(other)) === String(audiencesOf(list)));
  const titleOf = (other: PriceList): string =>
    names.pricesFrom(format.day(other.validFrom)) +
    (forOneKind
      ? ''
      : `: ${audiencesOf(other)
          .map((it) => audiences[it])
          .join(', ')}`);
  const notices = quote.bill ? quote.notices.filter(({ code }) => NOTICES_SHOWN.includes(code)) : [];
  return (
    <div className="space-y-3 pb-3">
      {notices.length > 0 && <p className="text-sm">{notices.map((notice) => word(wording, notice)).join(' ')}</p>}
      {!forOneKind && <p className="text-sm font-medium">{titleOf(list)}</p>}
      <Version {...{ list, freshness }} />
      {newestFirst.length > 1 && (
        <div>
          {versions.length > 1 && (
            <Fold printed title={t.whatChanged}>
              {versions.slice(1).map((earlier, index) => (
                <Changes key={titleOf(earlier)} earlier={earlier} later={versions[index]!} />
              ))}
            </Fold>
          )}
          {newestFirst
            .filter((other) => titleOf(other) !== titleOf(list))
            .map((other) => (
              <Fold key={titleOf(other)} printed title={titleOf(other)}>
                <Version list={other} freshness={freshnessOf(offer, other, today)} />
              </Fold>
            ))}
        </div>
      )}
    </div>
  );
}
