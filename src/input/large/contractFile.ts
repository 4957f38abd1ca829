import * as z from 'zod/mini';
import { MAX_POINTS } from '../../engine/large/contract.ts';
import { decodeJson } from '../files/decode.ts';
import { type ContractDraft, contractDraftSchema } from './draft.ts';

export const MAX_CONTRACT_BYTES = 30 * 1024 * 1024;
const FORMAT = 1;

export type ContractFileProblem =
  'too-large' | 'not-json' | 'not-a-contract' | 'newer-format' | 'damaged' | 'too-many-points';

const envelope = z.object({ plynomer: z.literal('contract'), format: z.int().check(z.gte(1)), contract: z.unknown() });

export function toContractFile(contract: ContractDraft): string {
  return `${JSON.stringify({ plynomer: 'contract', format: FORMAT, contract }, null, 2)}\n`;
}

export function readContractFile(bytes: Uint8Array): ContractDraft | ContractFileProblem {
  const json = decodeJson(bytes);
  if (json === undefined) return 'not-json';
  const file = envelope.safeParse(json).data;
  if (!file) return 'not-a-contract';
  if (file.format > FORMAT) return 'newer-format';
  const contract = contractDraftSchema.safeParse(file.contract).data;
  if (!contract) return 'damaged';
  return contract.points.length > MAX_POINTS ? 'too-many-points' : contract;
}
