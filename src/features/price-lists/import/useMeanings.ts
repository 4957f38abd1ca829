import { LIST_COMPONENTS } from '../../../engine/basics/catalogue.ts';
import { useMessages } from '../../../i18n/language.ts';
import { ownOfferMessages } from '../../../i18n/messages/ownOffers.ts';
import { terms } from '../../../i18n/messages/terms.ts';
import type { Measure, Role, Vat } from '../../../input/priceList/found.ts';
import { importMessages } from '../messages/importing.ts';
import { priceListMessages } from '../messages/screen.ts';

interface Meanings {
  role: Record<Role, string>;
  measure: Record<Measure, string>;
  vat: Record<Vat, string>;
}

/** The name of everything that a column can be. */
export function useMeanings(): Meanings {
  const { roles, perYear } = useMessages(importMessages);
  const { component, net, gross } = useMessages(terms);
  const { fee } = useMessages(priceListMessages);
  const { units } = useMessages(ownOfferMessages);
  const components = Object.fromEntries(LIST_COMPONENTS.map((name) => [name, component[name]]));
  return {
    role: { ...components, ...roles } as Meanings['role'],
    measure: { month: fee, year: perYear, ...units, unused: roles.unused },
    vat: { net, gross },
  };
}
