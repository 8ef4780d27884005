import type { Editable, Edition } from '../../collection/edits';

/** Whether a dated edition is older than one that has already written to `thing`. */
export function isOutdated({ sourceMs, isCurrent }: Edition, thing: Editable): boolean {
  if (sourceMs === 0 || isCurrent) return false;
  return [...thing.fields.values()].some((versions) =>
    versions.some((edit) => (edit.sourceMs ?? 0) > sourceMs),
  );
}
