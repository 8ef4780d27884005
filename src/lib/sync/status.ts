import type { Progress } from '../collection/task-context';
import type { Link } from '../storage/sync-link';
import type { Failure } from './failure';
import type { Schedule } from './schedule';

export interface SyncStatus {
  /** False until the database has been read. */
  isKnown: boolean;
  /** Absent if the device does not sync. */
  link?: Link;
  /** Changes that the server has not confirmed. */
  waiting: number;
  /** A sync that is worth showing: one that was asked for, or has something to carry. */
  isSyncing: boolean;
  progress?: Progress;
  failure?: Failure;
}

export const isReceiving = ({ progress }: SyncStatus): boolean =>
  progress?.stage === 'Receiving cards';

export interface WatchedSchedule extends Schedule {
  subscribe(listener: (status: SyncStatus) => void): () => void;
}
