import { sameValue } from '../collection/same-value';
import type { TypeDraft } from '../features/edit/note-types';
import { readLocal, writeLocal } from './local-state';

const KEY = 'type-drafts';

/** Note types with changes that are not saved. They are written at each keystroke. */
export const typeDrafts = (): TypeDraft[] => readLocal<TypeDraft[]>(KEY) ?? [];

export const isTypeChanged = ({ type, opened }: TypeDraft): boolean => !sameValue(type, opened);

export function dropTypeDraft(typeId: string): void {
  const others = typeDrafts().filter(({ type }) => type.id !== typeId);
  writeLocal(KEY, others.length > 0 ? others : undefined);
}

export function keepTypeDraft(draft: TypeDraft): void {
  dropTypeDraft(draft.type.id);
  if (isTypeChanged(draft)) writeLocal(KEY, [...typeDrafts(), draft]);
}
