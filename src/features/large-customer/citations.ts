import type { Cite } from '../../engine/large/contract.ts';
import type { IndividualItem } from '../../engine/large/individual.ts';
import { clauseMessages } from './messages/clauses.ts';

const { sk, en } = clauseMessages;

/** Citations carry both languages, so a change of language bills nothing again. */
export const citeContract: Cite = (item) => ({
  source: { title: { sk: sk.contractSource, en: en.contractSource } },
  reference: { sk: sk.contract[item], en: en.contract[item] },
});

export const citeSupply: Cite<IndividualItem> = (item) => {
  const source = item === 'zseNetwork' ? 'zseSource' : 'supplySource';
  return {
    source: { title: { sk: sk[source], en: en[source] } },
    reference: { sk: sk.supply[item], en: en.supply[item] },
  };
};
