/** Versioned data in localStorage, shared by open tabs. Nothing is ever dropped because it cannot be read. */
import { useSyncExternalStore } from 'react';
import { KEY_PREFIX } from './keys.ts';

export const SET_ASIDE_PREFIX = `${KEY_PREFIX}set-aside:`;

/** `blocked`, `full`: changes last only until the page closes. `set-aside`: stored text was unreadable and was moved. */
export type StorageTrouble = 'blocked' | 'full' | 'set-aside';

export interface StoreDefinition<T> {
  name: string;
  /** Raise it only together with a tested migration from every earlier one. */
  format: number;
  /** Earlier formats that the schema reads too, filling in what they lack. */
  earlier?: readonly number[];
  /** A zod schema, or anything that reads as one does. */
  schema: { safeParse: (data: unknown) => { data?: T } };
  empty: T;
  /** The field that only says which tab is open. */
  tab?: keyof T;
}

export interface Snapshot<T> {
  data: T;
  trouble?: StorageTrouble;
}

export interface Store<T> extends StoreDefinition<T> {
  read: () => Snapshot<T>;
  /** The change is applied to what is stored at that moment, so another tab's work is kept. */
  update: (change: (data: T) => T) => void;
  /** Nothing saved, which is what the build renders. */
  initial: Snapshot<T>;
}

/** What is needed of a store by those who know only its name. */
interface StoreAccess {
  read: () => Snapshot<unknown>;
  update: Store<unknown>['update'];
  accepts: (text: string) => boolean;
  /** The text that storage refused to take, if it did. */
  unsavedText: () => string | undefined;
  /** Drops what is held in memory, after storage was changed from outside the store. */
  reload: () => void;
}

/** The stores defined so far, by name. */
export const STORES = new Map<string, StoreAccess>();

const listeners = new Set<() => void>();

/** Calls back when any store may have changed, in this tab or another. Returns how to stop. */
export function watchStores(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

/** The names of the stores that have taken something that the visitor would miss. */
export const SAVED_THIS_VISIT = new Set<string>();

function holdsWork<T>(data: T, { empty, tab }: StoreDefinition<T>): boolean {
  const keys = Object.keys(data as object) as (keyof T)[];
  return keys.some((key) => key !== tab && JSON.stringify(data[key]) !== JSON.stringify(empty[key]));
}

export function writeTroubleOf(error: unknown): 'full' | 'blocked' {
  return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
}

function parse<T>(text: string, { format, earlier = [], schema }: StoreDefinition<T>): T | undefined {
  try {
    const stored = JSON.parse(text) as { format?: unknown; data?: unknown };
    return [format, ...earlier].includes(stored.format as number) ? schema.safeParse(stored.data).data : undefined;
  } catch {
    return undefined;
  }
}

export function setAside(name: string, text: string): void {
  for (let number = 1; ; number++) {
    const key = `${SET_ASIDE_PREFIX}${name}:${number}`;
    if ((localStorage.getItem(key) ?? text) === text) return localStorage.setItem(key, text);
  }
}

export function defineStore<T>(definition: StoreDefinition<T>): Store<T> {
  const { name, format, empty } = definition;
  const key = KEY_PREFIX + name;
  const initial: Snapshot<T> = { data: empty };
  let snapshot = initial;
  let seenText: string | null = null;
  let unreadableText: string | undefined;

  function read(): Snapshot<T> {
    try {
      const text = localStorage.getItem(key);
      if (text === seenText) return snapshot;
      seenText = text;
      const data = text === null ? empty : parse(text, definition);
      // It stays in place until the next write: a newer release, in another tab, may be able to read it.
      unreadableText = text !== null && data === undefined ? text : undefined;
      snapshot = data === undefined ? { data: empty, trouble: 'set-aside' } : { data };
    } catch {
      // Blocked storage is reported when there is something to save.
    }
    return snapshot;
  }

  function update(change: (data: T) => T): void {
    const data = change(read().data);
    const text = JSON.stringify({ format, data });
    try {
      if (unreadableText !== undefined) setAside(name, unreadableText);
      localStorage.setItem(key, text);
      seenText = text;
      unreadableText = undefined;
      snapshot = { data };
      if (holdsWork(data, definition)) SAVED_THIS_VISIT.add(name);
    } catch (error) {
      snapshot = { data, trouble: writeTroubleOf(error) };
    }
    for (const listener of listeners) listener();
  }

  STORES.set(name, {
    read,
    update: (change) => update(change as (data: T) => T),
    accepts: (text) => parse(text, definition) !== undefined,
    unsavedText() {
      const { data, trouble } = read();
      return trouble === 'full' || trouble === 'blocked' ? JSON.stringify({ format, data }) : undefined;
    },
    reload() {
      [snapshot, seenText, unreadableText] = [initial, null, undefined];
      for (const listener of listeners) listener();
    },
  });
  return { ...definition, read, update, initial };
}

export function useStore<T>({ read, initial }: Store<T>): Snapshot<T> {
  return useSyncExternalStore(watchStores, read, () => initial);
}
