import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as z from 'zod/mini';
import { bringBack, eraseEverything, importEntries, readBackup, savedEntries, toBackup } from './backup.ts';
import { savedOffers } from './savedOffers.ts';
import { defineStore } from './store.ts';

let items;
const KEY = 'plynomer:notes';
const stored = (...data) => JSON.stringify({ format: 1, data });
/** Each call is another tab, or the page after a reload. */
const open = () => defineStore({ name: 'notes', format: 1, schema: z.array(z.string()), empty: [] });
const add = (store, note) => store.update((notes) => [...notes, note]);

function refuse(name, ...methods) {
  for (const method of methods) {
    localStorage[method] = () => {
      throw new DOMException('', name);
    };
  }
}

beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
    key: (index) => [...items.keys()][index],
    get length() {
      return items.size;
    },
  });
});
afterEach(() => vi.unstubAllGlobals());

describe('a store', () => {
  it('writes its format and survives a reload', () => {
    add(open(), 'a');
    expect([items.get(KEY), open().read()]).toEqual(['{"format":1,"data":["a"]}', { data: ['a'] }]);
  });
  it('keeps what another tab added meanwhile', () => {
    const [one, other] = [open(), open()];
    add(one, 'a');
    add(other, 'b');
    add(one, 'c');
    expect(other.read().data).toEqual(['a', 'b', 'c']);
  });
  it('gives the same snapshot until something changes', () => {
    items.set(KEY, stored('a'));
    const store = open();
    expect(store.read()).toBe(store.read());
  });
  it.each(['{broken', 'null', '', stored(1), '{"format":2,"data":["a"]}'])('sets %j aside before writing', (text) => {
    items.set(KEY, text);
    items.set('plynomer:set-aside:notes:1', 'earlier');
    const store = open();
    expect([store.read(), items.get(KEY)]).toEqual([{ data: [], trouble: 'set-aside' }, text]);
    add(store, 'a');
    expect([...items.values()]).toEqual([stored('a'), 'earlier', text]);
  });
  it('reports full storage, keeps the change in memory, and writes it once there is room', () => {
    const store = open();
    const { setItem } = localStorage;
    refuse('QuotaExceededError', 'setItem');
    add(store, 'a');
    expect(store.read()).toEqual({ data: ['a'], trouble: 'full' });
    localStorage.setItem = setItem;
    add(store, 'b');
    expect([store.read().trouble, items.get(KEY)]).toEqual([undefined, stored('a', 'b')]);
  });
  it('reports blocked storage only when there is something to save', () => {
    refuse('SecurityError', 'getItem', 'setItem');
    const store = open();
    expect(store.read().trouble).toBeUndefined();
    add(store, 'a');
    expect(store.read()).toEqual({ data: ['a'], trouble: 'blocked' });
  });
  it('opens own offers of format 1', () => {
    const offer = { id: 'saved-1', ownFixed: '7.22', ownRate: '0.0594', ownName: 'A', ownBonus: '50', ownCharge: '5' };
    const shown = { ownTrader: '1', ownUnit: 'mwh', ownVat: '23', enteredOn: '2026-12-17' };
    const data = { offers: [{ ...offer, ...shown }], current: 'saved-1' };
    items.set('plynomer:own-offers', JSON.stringify({ format: 1, data }));
    expect(savedOffers.read()).toEqual({ data });
  });
});

describe('a backup', () => {
  it('brings back every key of the app after erasing, and touches no other', () => {
    const store = open();
    add(store, '=1+1');
    items.set('plynomer:from-a-later-release', 'x').set('plynomer:set-aside:notes:1', '{broken').set('other', 'y');
    const before = new Map(items);
    const backup = toBackup(savedEntries().entries);
    eraseEverything();
    expect([[...items.keys()], store.read().data]).toEqual([['other'], []]);
    importEntries(readBackup(Buffer.from(backup)));
    expect([items, store.read().data]).toEqual([before, ['=1+1']]);
  });
  it.each([
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    // These two letters have the same codes in Latin-1.
    ['Windows-1250', (text) => Buffer.from(text, 'latin1')],
  ])('opens a backup that was saved again as %s', (_, encode) => {
    const text = '{"plynomer":"backup","format":1,"entries":{"notes":"Výhodná"}}';
    expect(readBackup(encode(text))).toEqual({ notes: 'Výhodná' });
  });
  it('rescues what full storage refused', () => {
    refuse('QuotaExceededError', 'setItem');
    add(open(), 'a');
    expect(savedEntries().entries).toEqual({ notes: stored('a') });
  });
  it('sets aside what it replaces, which can be brought back', () => {
    const store = open();
    add(store, 'mine');
    importEntries({ notes: stored('theirs') });
    expect(store.read().data).toEqual(['theirs']);
    bringBack('set-aside:notes:1', items.get('plynomer:set-aside:notes:1'));
    expect([...items.values()]).toEqual([stored('mine'), stored('theirs')]);
  });
  it('never replaces good data with unreadable data', () => {
    add(open(), 'mine');
    importEntries({ notes: '{broken' });
    expect([...items.values()]).toEqual([stored('mine'), '{broken']);
  });
  it.each([
    ['{', 'not-json'],
    ['{"format":1}', 'not-a-backup'],
    ['{"plynomer":"backup","format":1,"entries":{"notes":1}}', 'not-a-backup'],
    ['{"plynomer":"backup","format":2,"entries":[]}', 'newer-format'],
    ['{"plynomer":"backup","format":1,"entries":{}}', 'empty'],
  ])('refuses %s as %s', (text, problem) => expect(readBackup(Buffer.from(text))).toBe(problem));
});
