/** `plynomer withdraw`: takes an offer, one list or one dated entry off the site. Nothing is deleted. */
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { datedDataOf } from '../../catalogue/publication/layOver.ts';
import { DATED_DATA, isWithdrawn, type Publication, type Withdrawal } from '../../catalogue/publication/publication.ts';
import { dayOf, folderOf, quoted, text, toggle } from '../arguments.ts';
import { type Change, openOwnData, type OwnData } from './ownData.ts';

const TARGET_OPTIONS = { offer: text, vat: text, excise: text, aid: text, network: text };
const OPTIONS = { ...TARGET_OPTIONS, 'valid-from': text, undo: toggle };
type Flags = Partial<Record<keyof typeof TARGET_OPTIONS | 'valid-from', string>>;

/** The flags of this command that name a withdrawal. */
export function flagsOf(withdrawal: Withdrawal): string {
  if ('data' in withdrawal) return `--${withdrawal.data} ${withdrawal.validFrom}`;
  return `--offer ${withdrawal.offer}${withdrawal.validFrom ? ` --valid-from ${withdrawal.validFrom}` : ''}`;
}

/** The change that takes these withdrawals back, if any of them was made. */
export function restoring({ withdrawn }: Publication, restored: readonly Withdrawal[]): Change {
  const entries = withdrawn?.entries.filter((entry) => !restored.some((it) => isDeepStrictEqual(it, entry)));
  return entries && entries.length !== withdrawn?.entries.length ? { withdrawn: { format: 1, entries } } : {};
}

/** A list that is added under a withdrawal stays off the site, which its owner must be told. */
export function hiddenLists(publication: Publication, folder: string): string[] {
  const { lists = [], withdrawn } = publication;
  return (withdrawn?.entries ?? []).flatMap((entry) =>
    lists
      .filter((list) => isWithdrawn(list, { withdrawn: { format: 1, entries: [entry] } }))
      .map(
        ({ offer, validFrom }) =>
          `${offer} from ${validFrom} is withdrawn. To show it: plynomer withdraw ${quoted(folder)} ${flagsOf(entry)} --undo`,
      ),
  );
}

function withdrawalOf(flags: Flags): Withdrawal {
  const { offer, 'valid-from': day } = flags;
  const [data, ...more] = DATED_DATA.filter((name) => flags[name] !== undefined);
  if (offer && !data) return day === undefined ? { offer } : { offer, validFrom: dayOf('valid-from', day) };
  if (data && more.length === 0 && !offer && !day) return { data, validFrom: dayOf(data, flags[data]) };
  throw new Error(`Give --offer ID [--valid-from DAY], or one of ${DATED_DATA.map((it) => `--${it} DAY`).join(', ')}.`);
}

/** All that could be withdrawn, of the same kind as this. */
function choicesLike(withdrawal: Withdrawal, { publication, catalogue }: OwnData): Withdrawal[] {
  if ('data' in withdrawal) {
    return datedDataOf(catalogue)[withdrawal.data].map(({ validFrom }) => ({ data: withdrawal.data, validFrom }));
  }
  const lists = [...bundledCatalogue.lists, ...(publication.lists ?? [])];
  const versions = lists.filter(({ offer }) => offer === withdrawal.offer);
  return withdrawal.validFrom && versions.length > 0
    ? versions.map(({ offer, validFrom }) => ({ offer, validFrom }))
    : lists.map(({ offer }) => ({ offer }));
}

export function withdraw(args: string[]): string[] {
  const { values: flags, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const own = openOwnData(folderOf(positionals));
  const withdrawal = withdrawalOf(flags);
  const named = flagsOf(withdrawal);
  const entries = own.publication.withdrawn?.entries ?? [];
  if (!flags.undo && entries.map(flagsOf).includes(named)) return [`Already withdrawn: ${named}.`];
  const choices = [...new Set((flags.undo ? entries : choicesLike(withdrawal, own)).map(flagsOf))];
  if (!choices.includes(named)) {
    const action = flags.undo ? 'bring back' : 'withdraw';
    throw new Error(`There is no ${named} to ${action}. There is: ${choices.join(', ') || 'nothing'}.`);
  }
  if (flags.undo) return [`Brought back: ${named}.`, ...own.save(restoring(own.publication, [withdrawal]))];
  const saved = own.save({ withdrawn: { format: 1, entries: [...entries, withdrawal] } });
  return [`Withdrawn: ${named}. The same command with --undo brings it back.`, ...saved];
}
