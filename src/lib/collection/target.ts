/** Facts are about `note:ID`, `card:NOTE/KEY`, `subject:ID`, `type:ID`, `deck:ID` or settings. */
export const aboutNote = (noteId: string): string => `note:${noteId}`;
export const aboutCard = (id: string): string => `card:${id}`;
export const aboutSubject = (subjectId: string): string => `subject:${subjectId}`;
export const aboutNoteType = (typeId: string): string => `type:${typeId}`;
export const aboutDeck = (deckId: string): string => `deck:${deckId}`;
export const ABOUT_SETTINGS = 'settings:study';

export const cardId = (noteId: string, key: string): string => `${noteId}/${key}`;

export function splitCardId(id: string): { noteId: string; key: string } {
  const slash = id.indexOf('/');
  if (slash < 0) return { noteId: id, key: '' };
  return { noteId: id.slice(0, slash), key: id.slice(slash + 1) };
}

/** The note that a fact belongs to, with the card's key if it is about one of the note's cards. */
export function noteTarget(about: string): { noteId: string; key?: string } | undefined {
  if (about.startsWith('card:')) return splitCardId(targetId(about));
  if (about.startsWith('note:')) return { noteId: targetId(about) };
  return undefined;
}

export const targetId = (about: string): string => about.slice(about.indexOf(':') + 1);

/** A note's id has no slash, which an Anki guid may have. */
export function noteIdFromGuid(guid: string): string {
  return guid.replaceAll('%', '%25').replaceAll('/', '%2F');
}

export function guidFromNoteId(noteId: string): string {
  return noteId.replaceAll('%2F', '/').replaceAll('%25', '%');
}
