import { bundledCatalogue } from '../../catalogue/bundled.ts';
import { readListJson } from '../../catalogue/listJson.ts';
import { laidByDay, networkOf, withSchedulesOfDay } from '../../catalogue/publication/layOver.ts';
import { leftUnder, sameVersion } from '../../catalogue/publication/versions.ts';
import type { Catalogue, PriceList } from '../../engine/basics/catalogue.ts';
import { audiencesOf } from '../../engine/prices/audience.ts';
import { newestListDay } from '../../engine/prices/offer.ts';
import { type PendingDocument, readImport } from '../../features/price-lists/import/pending.ts';
import { propose } from '../../features/price-lists/import/proposal.ts';
import { idFromName, listFile } from '../../features/price-lists/listFile.ts';
import { importProblems, importRemarks } from '../../features/price-lists/messages/importFindings.ts';
import { fileProblemMessages } from '../../i18n/messages/files.ts';
import { word } from '../../i18n/wording.ts';
import { readTable } from '../../input/files/readTable.ts';
import { doubtsAbout } from '../../input/priceList/doubts.ts';
import { applyEdits } from '../../input/priceList/draft.ts';
import { onlyOne, type Remark } from '../../input/priceList/found.ts';
import { openOwnData, type OwnData } from '../own/ownData.ts';
import { hiddenLists, restoring, restoringList } from '../own/withdraw.ts';
import { type Document, openDocument } from './document.ts';
import { answersOf, type Flags, readFlags } from './flags.ts';
import { changeLines, openQuestions, summaryOf, unusedFlags } from './report.ts';
import { termsOf } from './termFlags.ts';
import { type Terms, withTerms } from './terms.ts';

const EXIT = { done: 0, refused: 1, asked: 3 };

interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

interface Job {
  /** The path or address, as it was typed. */
  file: string;
  document: Document;
  flags: Flags;
  terms: Terms;
  /** The data that `--into` names. */
  own?: OwnData;
  catalogue: Catalogue;
}

const stopped = (status: number, lines: string[]): Outcome => ({ status, stdout: '', stderr: lines.join('\n') });

async function open({ file, document, catalogue }: Job): ReturnType<typeof readImport> {
  const { value, problem } = await readTable(document.bytes);
  if (problem) throw new Error(`${file}: ${word(fileProblemMessages.en, problem)}`);
  return readImport(value.rows, { fileName: document.fileName, json: value.json }, catalogue.taxes);
}

/** A new version of an offer goes on under that offer's name and terms, even if it was withdrawn meanwhile. */
function identified(list: PriceList, { document, flags, terms, own }: Job): PriceList {
  // Suppliers give their lists much the same titles, so the title would make a poor id.
  const named = flags.name ?? flags.supplier ?? document.fileName.replace(/\.\w+$/, '');
  const offer = flags.offer ?? (list.offer || idFromName(named, bundledCatalogue.lists));
  const validFrom = flags['again-from'] ?? list.validFrom;
  if (validFrom < list.validFrom) throw new Error(`--again-from takes a day after the list's own, ${list.validFrom}.`);
  const published = own?.publication.lists ?? [];
  const known = [...bundledCatalogue.lists.flatMap((it) => leftUnder(it, published) ?? []), ...published];
  const versions = known.filter((it) => it.offer === offer).sort((a, b) => a.validFrom.localeCompare(b.validFrom));
  const earlier = versions.filter((it) => it.validFrom <= validFrom);
  // Last year's list may be added after this year's, and then has only later ones to go by.
  const later = versions.filter((it) => it.validFrom > validFrom).reverse();
  // A price-list file names the document that it was made from.
  const source = { ...list.source, url: list.source.url ?? document.url };
  return withTerms({ ...list, offer, validFrom, source }, [...later, ...earlier], terms);
}

function save(list: PriceList, own: OwnData, flags: Flags): string[] {
  const { publication } = own;
  const { offer, validFrom } = list;
  const ofDay = publication.lists?.filter((it) => sameVersion(it, list)) ?? [];
  const replaced = ofDay.flatMap(audiencesOf).filter((audience) => audiencesOf(list).includes(audience));
  // Two suppliers' files may well have one name.
  if (replaced.length > 0 && flags.offer === undefined) {
    throw new Error(
      `There is already a list of ${offer} from ${validFrom}. Give --offer ${offer} to replace it, or another id.`,
    );
  }
  const printed = networkOf(list);
  if (flags['sets-network'] && !printed)
    throw new Error('--sets-network: this list prints no network tariffs in full.');
  const published = publication.network?.tariffs;
  const tariffs = flags['sets-network'] && printed && laidByDay(published, [withSchedulesOfDay(printed, published)]);
  const suppliesNetwork = printed && (tariffs || list.kind === 'last-resort');
  const shownAgain = restoringList(publication, list);
  const restored = {
    ...shownAgain,
    ...(suppliesNetwork && restoring({ ...publication, ...shownAgain }, [{ data: 'network', validFrom }])),
  };
  return [
    ...changeLines(list, replaced, own.catalogue),
    ...(suppliesNetwork ? [`Its network tariffs complete traders' prices from ${validFrom}.`] : []),
    ...hiddenLists({ ...publication, ...restored, lists: [list] }, flags.into!),
    ...own.save({ list, ...restored, ...(tariffs && { network: { format: 1, tariffs } }) }),
  ];
}

/** What the screen leaves to be typed in, or to be noticed, the command refuses. */
function finished(read: PriceList, job: Job, found: readonly Remark[], notes: string[]): Outcome {
  const { list: rated, problems } = applyEdits(read, {});
  const list = identified(rated, job);
  const faulty = Object.keys(problems);
  // The owner's flag wins over the title.
  const holding = found.filter(({ code }) => code !== 'aided' || !job.terms.restriction);
  const remarks = [...holding, ...(faulty.length > 0 ? [] : doubtsAbout(list, job.catalogue))];
  const said = [...new Set(remarks.map((remark) => word(importRemarks.en, remark)))];
  const has = (code: Remark['code']): boolean => remarks.some((remark) => remark.code === code);
  if (faulty.length > 0 || (has('missing-tariff') && has('unread-row'))) {
    const missing = faulty.length > 0 ? [`These are missing or cannot be right: ${faulty.join(', ')}.`] : [];
    return stopped(EXIT.refused, [...said, ...missing, 'Correct the file, or import it on the price-list screen.']);
  }
  const { text } = listFile(list);
  const checked = readListJson(text);
  if ('code' in checked) return stopped(EXIT.refused, [word(importProblems.en, checked)]);
  const saved = job.own ? save(list, job.own, job.flags) : [];
  const stderr = [...summaryOf(list), ...said, ...notes, ...saved].join('\n');
  return { status: EXIT.done, stdout: job.own ? '' : text, stderr };
}

function fromDocument(document: PendingDocument, job: Job): Outcome {
  const { file, flags, catalogue } = job;
  const { days, tables } = document.findings;
  const validFrom = onlyOne(days) ?? flags['valid-from'];
  const answers = answersOf(flags, tables);
  // A document that is silent on aid is not asked about, but it settles nothing against the owner's word.
  const findings = { ...document.findings, aid: document.findings.aid ?? (flags.aid && 'open') };
  const { assembly, base } = propose(
    { ...document, findings, answers, validFrom },
    { catalogue, today: newestListDay(catalogue), defaultName: job.document.fileName },
  );
  const questions = openQuestions(assembly, answers, validFrom ? undefined : days);
  if (questions.length > 0) return stopped(EXIT.asked, [`${file} leaves something open:`, ...questions]);
  if (assembly.obstacle) return stopped(EXIT.refused, [`${file}: ${word(importProblems.en, assembly.obstacle)}`]);
  return finished(base, job, assembly.remarks, unusedFlags(flags, assembly.questions, base));
}

/** Flags answer what the document leaves open. They never overrule it, but for `--table`. */
export async function importList(args: string[]): Promise<Outcome> {
  const { file, flags } = readFlags(args);
  const terms = termsOf(flags);
  const own = flags.into === undefined ? undefined : openOwnData(flags.into);
  const document = await openDocument(file);
  const job = { file, document, flags, terms, own, catalogue: own?.catalogue ?? bundledCatalogue };
  const read = await open(job);
  if ('code' in read) return stopped(EXIT.refused, [`${file}: ${word(importProblems.en, read)}`]);
  if ('findings' in read) return fromDocument(read, job);
  const validFrom = read.list.validFrom || flags['valid-from'];
  if (!validFrom) return stopped(EXIT.asked, [`${file} has no first day. Answer with --valid-from DAY.`]);
  const list = { ...read.list, validFrom };
  return finished(list, job, [], unusedFlags(flags, [], list));
}
