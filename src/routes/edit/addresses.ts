import { resolve } from '$app/paths';
import type { ResolvedPathname } from '$app/types';

/** The address of one of Edit's pages. An empty id is a new subject, or the list of note types. */
export function editAddress(page: 'list' | 'card' | 'type', id = ''): ResolvedPathname {
  return `${resolve('/edit')}?${new URLSearchParams({ [page]: id })}` as ResolvedPathname;
}
