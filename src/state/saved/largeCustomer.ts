import * as z from 'zod/mini';
import { BLANK_CONTRACT, BLANK_SUPPLY, contractDraftSchema, supplyDraftSchema } from '../../input/large/draft.ts';
import { defineStore } from './store.ts';

const schema = z.object({
  tab: z.enum(['last-resort', 'contract']),
  supply: supplyDraftSchema,
  /** The visitor's own figures, while the example is shown. */
  ownSupply: z.optional(supplyDraftSchema),
  /** The example as the visitor left it. */
  editedExample: z.optional(supplyDraftSchema),
  contract: contractDraftSchema,
  /** Contracts that another one has replaced on screen. */
  shelf: z.array(contractDraftSchema),
  whatIf: z.record(z.string(), z.string()),
});

export type LargeCustomerData = z.infer<typeof schema>;

export const largeCustomer = defineStore<LargeCustomerData>({
  name: 'large-customer',
  format: 1,
  schema,
  tab: 'tab',
  empty: { tab: 'last-resort', supply: BLANK_SUPPLY, contract: BLANK_CONTRACT, shelf: [], whatIf: {} },
});
