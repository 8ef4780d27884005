import type { Note } from '../collection/note';
import { sameValue } from '../collection/same-value';
import type { Draft } from '../features/edit/editing';
import { readLocal, writeLocal } from './local-state';

const KEY = 'drafts';
const VERSION = 1;

function written({ text, tags, typeId, format }: Note, withOptions: boolean): unknown {
  const filled = Object.fromEntries(Object.entries(text).filter(([, value]) => value !== ''));
  return withOptions ? [filled, [...tags].sort(), typeId, format] : filled;
}

/** A new card with no text is nothing to keep, whatever its subject and options. */
export function hasChanges({ note, subject, opened, key }: Draft): boolean {
  const isSaved = key !== undefined;
  if (isSaved && subject !== opened.subject) return true;
  return !sameValue(written(note, isSaved), written(opened.note, isSaved));
}

/** Unsaved drafts, the latest last. They are written at each keystroke, without waiting. */
export function savedDrafts(): Draft[] {
  const kept = readLocal<{ version: number; drafts: Draft[] }>(KEY);
  return kept?.version === VERSION ? kept.drafts : [];
}

export function dropDraft({ id }: Draft): void {
  keepOnly(savedDrafts().filter((kept) => kept.id !== id));
}

/** Stores a draft, or drops it once it has no changes. Returns whether its text is safe. */
export function keepDraft(draft: Draft): boolean {
  const others = savedDrafts().filter(({ id }) => id !== draft.id);
  if (hasChanges(draft)) return keepOnly([...others, draft]);
  keepOnly(others);
  return true;
}

function keepOnly(drafts: Draft[]): boolean {
  return writeLocal(KEY, drafts.length > 0 ? { version: VERSION, drafts } : undefined);
}
