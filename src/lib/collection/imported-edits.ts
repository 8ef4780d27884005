import type { Editable } from './edits';
import { FACT_VERSION, type Edit, type Json } from './fact';
import { importedVersion, isImported, unreplaced } from './fields';
import { hashId } from './ids';
import { sameValue } from './same-value';

/** The `sourceMs` of what came by our own export. It loses to what the note's real deck says. */
export const SECOND_HAND_MS = -1;

export interface Edition {
  /** When it was imported. */
  atMs: number;
  /** When its author last changed it; 0 if unknown. */
  sourceMs: number;
  /** It is what a followed address gives now, so it stands whatever its date. */
  isCurrent?: boolean;
}

/**
 * The edits for those of `values` that differ from what earlier editions wrote. Their ids are
 * hashes, so the same import on two devices makes the same facts.
 */
export function importedEdits(
  edition: Edition,
  thing: Editable,
  values: Record<string, Json>,
): Edit[] {
  const { about } = thing;
  const { atMs, sourceMs } = edition;
  const edits: Edit[] = [];
  for (const [field, value] of Object.entries(values)) {
    const versions = thing.fields.get(field) ?? [];
    if (sameValue(importedVersion(versions)?.value, value)) continue;
    const replaces = unreplaced(versions.filter(isImported)).map((edit) => edit.id);
    const id = hashId(about, field, value, replaces.sort());
    edits.push({
      id,
      kind: 'edit',
      v: FACT_VERSION,
      about,
      atMs,
      field,
      value,
      replaces,
      sourceMs,
    });
  }
  return edits;
}

/** Whether a dated edition is older than one that has already written to `thing`. */
export function isOutdated({ sourceMs, isCurrent }: Edition, thing: Editable): boolean {
  if (sourceMs === 0 || isCurrent) return false;
  return [...thing.fields.values()].some((versions) =>
    versions.some((edit) => (edit.sourceMs ?? 0) > sourceMs),
  );
}
