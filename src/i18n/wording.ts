/** How messages are declared and picked. It needs no React, so the library can use it. */
import { en, type Format, type Language, sk } from './format.ts';

export type Messages<T> = Record<Language, T>;

/** Slovak sets the shape, so the compiler refuses an English side that lacks a message. */
export function defineMessages<T>(messages: { sk: T; en: NoInfer<T> }): Messages<T> {
  return messages;
}

export const formats: Messages<Format> = { sk, en };

/** Wording for every member of a union that is told apart by `code`. */
export type Wording<T extends { code: string }> = { [Code in T['code']]: (values: T & { code: Code }) => string };

export function word<T extends { code: string }>(wording: Wording<T>, coded: T): string {
  return (wording[coded.code as T['code']] as (values: T) => string)(coded);
}

/** Slovak has one form for 1, one for 2–4 and one for the rest. */
export function skPlural(count: number, one: string, few: string, many: string): string {
  return `${sk.number(count)}\u00a0${count === 1 ? one : count >= 2 && count <= 4 ? few : many}`;
}

export function enPlural(count: number, one: string, many = `${one}s`): string {
  return `${en.number(count)}\u00a0${count === 1 ? one : many}`;
}
