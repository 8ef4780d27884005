import { COLUMN_ROLES, type ColumnRole, type ReadChoices } from './reading';

/** What a column is used for. `extra` goes below the answer. */
export type Use = ColumnRole | 'extra' | 'skipped';

export function roleOf({ columns, skipped }: ReadChoices, column: number): Use {
  const role = COLUMN_ROLES.find((one) => columns?.[one] === column);
  return role ?? (skipped?.includes(column) ? 'skipped' : 'extra');
}

/** The choices in which `column` has another use. Taking the other side swaps the two. */
export function withRole(used: ReadChoices, column: number, use: Use): ReadChoices {
  const columns = { ...used.columns };
  const before = roleOf(used, column);
  const skipped = (used.skipped ?? []).filter((one) => one !== column);
  if (before === 'question' || before === 'answer')
    columns[before] = columns[before === 'answer' ? 'question' : 'answer'];
  else if (before !== 'extra' && before !== 'skipped') columns[before] = null;
  if (use === 'skipped') skipped.push(column);
  else if (use !== 'extra') columns[use] = column;
  return { columns, skipped };
}
