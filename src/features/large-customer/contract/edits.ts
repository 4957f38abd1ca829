/** Changes to the saved contract. */
import { formats } from '../../../i18n/wording.ts';
import { BLANK_CONTRACT, type ContractDraft, type PointDraft, type Texts } from '../../../input/large/draft.ts';
import { largeCustomer } from '../../../state/saved/largeCustomer.ts';
import { exampleContract } from '../common/exampleDrafts.ts';

export function editContract(change: (draft: ContractDraft) => Partial<ContractDraft>): void {
  largeCustomer.update((data) => ({ ...data, contract: { ...data.contract, ...change(data.contract) } }));
}

export function editPoint(index: number, part: keyof PointDraft, texts: Texts): void {
  editContract(({ points }) => ({
    points: points.map((point, at) => (at === index ? { ...point, [part]: { ...point[part], ...texts } } : point)),
  }));
}

export function editTexts(part: 'texts' | 'agreedKwh' | 'entryDays', texts: Texts): void {
  editContract((draft) => ({ [part]: { ...draft[part], ...texts } }));
}

/** Storage gives an object's keys back in its schema's order. */
const fingerprint = ({ texts, points, indices, agreedKwh, entryDays }: ContractDraft): string =>
  JSON.stringify([texts, points, indices, agreedKwh, entryDays]);

/** Puts another contract on screen. The present one goes on the shelf, unless it holds nothing of the visitor's. */
export function openContract(next: ContractDraft): void {
  const replaceable = [next, BLANK_CONTRACT, ...Object.values(formats).map(exampleContract)].map(fingerprint);
  largeCustomer.update(({ contract, shelf, ...data }) => {
    const others = shelf.filter((kept) => fingerprint(kept) !== replaceable[0]);
    return {
      ...data,
      contract: next,
      shelf: replaceable.includes(fingerprint(contract)) ? others : [contract, ...others],
    };
  });
}

export function editShelf(change: (shelf: ContractDraft[]) => ContractDraft[]): void {
  largeCustomer.update((data) => ({ ...data, shelf: change(data.shelf) }));
}
