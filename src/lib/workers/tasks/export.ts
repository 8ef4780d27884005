import sqlWasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import type { TaskContext } from '../../collection/task-context';
import { backUp } from '../../features/export/backups';
import { exportCsv, type Exported } from '../../features/export/export-cards';
import { store } from '../store';

export const tasks = {
  csv: (subjectKey: string | undefined, context: TaskContext) =>
    exportCsv(store, subjectKey, context),
  async apkg(subjectKey: string | undefined, context: TaskContext): Promise<Exported> {
    const { exportPackage } = await import('../../features/export/export-package');
    return exportPackage(store, subjectKey, { ...context, sqlWasmUrl });
  },
  backUp: (_: undefined, context: TaskContext) => backUp(store, context),
};
