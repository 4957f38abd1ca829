/** What each line of a large customer's invoice is, and the clause behind it. */
import type { ContractItem } from '../../../engine/large/contract.ts';
import type { IndividualItem } from '../../../engine/large/individual.ts';
import { defineMessages } from '../../../i18n/wording.ts';

interface Clauses {
  contractSource: string;
  contract: Record<ContractItem, string>;
  supplySource: string;
  zseSource: string;
  supply: Record<IndividualItem, string>;
}

export const clauseMessages = defineMessages<Clauses>({
  sk: {
    contractSource: 'Cenová príloha zmluvy viazanej na oleje, s hodnotami, ktoré ste zadali',
    contract: {
      distributionFee: 'bod 1.1.3, FMS_D: dvanástina ročného poplatku',
      capacity: 'bod 3.2, VS_D: denné maximum × časť roka × ročná sadzba',
      distributionRate: 'bod 1.1.3, SOP_D: variabilná sadzba prepočítaná na kWh',
      transportFee: 'body 1.2.2 a 1.2.3, FMS_P: mení sa v januári s infláciou v EÚ',
      transportRate: 'bod 1.2.2, SOP_P',
      traderFee: 'body 1.3.2 a 1.3.4, FMS_O: rastie v januári so slovenskou infláciou',
      traderRate: 'bod 1.3.3, SOP_O: z cien olejov a kurzu',
      overrun: 'bod 2.4: prekročenie denného maxima',
      entryOverrun: 'bod 2.4: prekročenie na vstupe do siete',
      takeOrPay: 'bod 2.1: doplatok za neodobratý plyn',
      surcharge: 'bod 2.3: príplatok za odber nad 105 %',
    },
    supplySource: 'SPP, obchodné podmienky poslednej inštancie od 1. 5. 2026, so sadzbami, ktoré ste zadali',
    zseSource: 'Distribúcia, preprava a skladovanie, ako ste ich zadali',
    supply: {
      distributionFee: 'bod 6.8.1, FMS_D: pomerne podľa dní',
      capacity: 'bod 6.8.1, VS_D: denné maximum × časť roka × ročná sadzba',
      distributionRate: 'bod 6.8.1, SOP_D',
      transportRate: 'bod 6.8.2, SOP_P',
      traderRate: 'bod 6.8.3, SOP_O vrátane skladovania',
      zseNetwork: 'pre bývalé tarify S9 a S10 sa určuje individuálne',
    },
  },
  en: {
    contractSource: 'Price annex of the oil-indexed contract, with the values that you entered',
    contract: {
      distributionFee: 'clause 1.1.3, FMS_D: a twelfth of the yearly fee',
      capacity: 'clause 3.2, VS_D: daily maximum × part of a year × yearly rate',
      distributionRate: 'clause 1.1.3, SOP_D: the variable rate converted to kWh',
      transportFee: 'clauses 1.2.2 and 1.2.3, FMS_P: follows EU inflation each January',
      transportRate: 'clause 1.2.2, SOP_P',
      traderFee: 'clauses 1.3.2 and 1.3.4, FMS_O: rises with Slovak inflation each January',
      traderRate: 'clause 1.3.3, SOP_O: from oil prices and the exchange rate',
      overrun: 'clause 2.4: exceeding the daily maximum',
      entryOverrun: 'clause 2.4: overrun at the network’s entry',
      takeOrPay: 'clause 2.1: take-or-pay charge for gas not taken',
      surcharge: 'clause 2.3: surcharge on gas above 105%',
    },
    supplySource: 'SPP, last-resort terms from 1 May 2026, with the rates that you entered',
    zseSource: 'Distribution, transport and storage, as you entered them',
    supply: {
      distributionFee: 'clause 6.8.1, FMS_D: prorated by days',
      capacity: 'clause 6.8.1, VS_D: daily maximum × part of a year × yearly rate',
      distributionRate: 'clause 6.8.1, SOP_D',
      transportRate: 'clause 6.8.2, SOP_P',
      traderRate: 'clause 6.8.3, SOP_O with storage',
      zseNetwork: 'set individually for former tariffs S9 and S10',
    },
  },
});
