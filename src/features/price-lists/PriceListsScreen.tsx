import type { ReactNode } from 'react';
import { yearOf } from '../../engine/basics/calendar.ts';
import { useFormat, useMessages } from '../../i18n/language.ts';
import { siteMessages } from '../../i18n/messages/site.ts';
import { ConsumptionField } from '../../state/fields/ConsumptionField.tsx';
import { CustomerField, ProtectedField } from '../../state/fields/customerFields.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { ImportCard } from './import/ImportCard.tsx';
import { priceListMessages } from './messages/screen.ts';
import { NetworkTariffs } from './NetworkTariffs.tsx';
import { OfferRow } from './rows/OfferRow.tsx';
import { OfferRows } from './rows/OfferRows.tsx';
import { useQuotes } from './rows/useQuotes.ts';
import { SavedLists } from './saved/SavedLists.tsx';

const ROWS_SHOWN = 12;

export default function PriceListsScreen(): ReactNode {
  const t = useMessages(priceListMessages);
  const format = useFormat();
  const { quotes, ...visitor } = useQuotes();
  const { scenario, knowsTariff } = visitor;
  return (
    <>
      <h1>{useMessages(siteMessages).views['price-lists']}</h1>
      <div>
        <p className="text-muted">
          {knowsTariff ? t.intro[scenario.customer](format.quantity(scenario.yearlyKwh, 'kWh')) : t.noConsumption}
        </p>
        <Fold title={t.changeConsumption} openWhen={!knowsTariff} className="max-w-md print:hidden">
          <CustomerField />
          <ConsumptionField />
          <ProtectedField />
        </Fold>
      </div>
      <SavedLists quotes={quotes} {...visitor} />
      <OfferRows
        title={t.offers}
        quotes={quotes.filter(({ offer }) => !offer.own)}
        limit={ROWS_SHOWN}
        rowOf={(quote) => <OfferRow quote={quote} {...visitor} />}
      />
      <NetworkTariffs year={yearOf(scenario.start)} />
      <ImportCard />
    </>
  );
}
