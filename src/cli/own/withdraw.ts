/** `plynomer withdraw`: takes an offer, one list or one dated entry off the site. Nothing is deleted. */
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { datedDataOf } from '../../catalogue/publication/layOver.ts';
import { DATED_DATA, type Publication, type Withdrawal } from '../../catalogue/publication/publication.ts';
import { sameVersion, withdrawalsOf, withdrawnFile } from '../../catalogue/publication/versions.ts';
import type { PriceList } from '../../engine/basics/catalogue.ts';
import { AUDIENCES, audiencesOf } from '../../engine/prices/audience.ts';
import { dayOf, folderOf, quoted, text, toggle } from '../arguments.ts';
import { type Change, openOwnData, type OwnData } from './ownData.ts';

const TARGET_OPTIONS = { offer: text, vat: text, excise: text, aid: text, network: text };
const OPTIONS = { ...TARGET_OPTIONS, 'valid-from': text, for: text, undo: toggle };
type Flags = Partial<Record<keyof typeof TARGET_OPTIONS | 'valid-from' | 'for', string>>;

/** The flags of this command that name a withdrawal. */
export function flagsOf(withdrawal: Withdrawal): string {
  if ('data' in withdrawal) return `--${withdrawal.data} ${withdrawal.validFrom}`;
  const { offer, validFrom, for: audience } = withdrawal;
  return [`--offer ${offer}`, validFrom && `--valid-from ${validFrom}`, audience && `--for ${audience}`]
    .filter(Boolean)
    .join(' ');
}

/** The change that takes these withdrawals back, if any of them was made. */
export function restoring({ withdrawn }: Publication, restored: readonly Withdrawal[]): Change {
  const entries = withdrawn?.entries.filter((entry) => !restored.some((it) => isDeepStrictEqual(it, entry)));
  return entries && entries.length !== withdrawn?.entries.length ? { withdrawn: withdrawnFile(entries) } : {};
}

const allLists = ({ lists = [] }: Publication): PriceList[] => [...bundledCatalogue.lists, ...lists];

/** The change that shows a list again whose day was withdrawn. That day's lists for other customers stay withdrawn. */
export function restoringList(publication: Publication, list: PriceList): Change {
  const lifted = withdrawalsOf(list, publication).filter(({ validFrom }) => validFrom);
  if (lifted.length === 0) return {};
  const { offer, validFrom } = list;
  const ofDay = allLists(publication).filter((other) => sameVersion(other, list));
  const others = [...new Set(ofDay.flatMap(audiencesOf))].filter((audience) => !audiencesOf(list).includes(audience));
  const stay = lifted.some((entry) => !entry.for)
    ? others.map((audience) => ({ offer, validFrom, for: audience }))
    : [];
  const kept = publication.withdrawn!.entries.filter((entry) => !lifted.some((it) => it === entry));
  return { withdrawn: withdrawnFile([...kept, ...stay]) };
}

/** A list that is added under a withdrawal stays off the site, which its owner must be told. */
export function hiddenLists(publication: Publication, folder: string): string[] {
  return (publication.lists ?? []).flatMap((list) =>
    withdrawalsOf(list, publication).map(
      (entry) =>
        `${list.offer} from ${list.validFrom} is withdrawn. To show it: plynomer withdraw ${quoted(folder)} ${flagsOf(entry)} --undo`,
    ),
  );
}

function withdrawalOf(flags: Flags): Withdrawal {
  const { offer, 'valid-from': day } = flags;
  const [data, ...more] = DATED_DATA.filter((name) => flags[name] !== undefined);
  const audience = AUDIENCES.find((it) => it === flags.for);
  if (audience !== flags.for) throw new Error(`--for takes ${AUDIENCES.join('|')}.`);
  if (offer && !data) {
    return {
      offer,
      ...(day !== undefined && { validFrom: dayOf('valid-from', day) }),
      ...(audience && { for: audience }),
    };
  }
  if (data && more.length === 0 && !offer && !day && !audience) return { data, validFrom: dayOf(data, flags[data]) };
  throw new Error(
    `Give --offer ID [--valid-from DAY] [--for KIND], or one of ${DATED_DATA.map((it) => `--${it} DAY`).join(', ')}.`,
  );
}

/** All that could be withdrawn, of the same kind as this. */
function choicesLike(withdrawal: Withdrawal, { publication, catalogue }: OwnData): Withdrawal[] {
  if ('data' in withdrawal) {
    return datedDataOf(catalogue)[withdrawal.data].map(({ validFrom }) => ({ data: withdrawal.data, validFrom }));
  }
  const lists = allLists(publication);
  const versions = lists.filter(({ offer }) => offer === withdrawal.offer);
  if (versions.length === 0) return lists.map(({ offer }) => ({ offer }));
  return versions.flatMap((list) => {
    const version = { offer: list.offer, validFrom: withdrawal.validFrom && list.validFrom };
    return withdrawal.for ? audiencesOf(list).map((audience) => ({ ...version, for: audience })) : version;
  });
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
  const saved = own.save({ withdrawn: withdrawnFile([...entries, withdrawal]) });
  return [`Withdrawn: ${named}. The same command with --undo brings it back.`, ...saved];
}
