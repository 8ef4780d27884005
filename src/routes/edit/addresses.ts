/** The path of one of Edit's pages. An empty id is a new subject, or the list of note types. */
export function editPath(page: 'list' | 'card' | 'type', id = ''): `/edit?${string}` {
  return `/edit?${new URLSearchParams({ [page]: id })}`;
}
