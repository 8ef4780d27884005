export interface Progress {
  done: number;
  total: number;
  /** What is being done, for a task with several stages. */
  stage?: string;
}

/** What long work is given, so that it can report progress and be cancelled. */
export interface TaskContext {
  signal: AbortSignal;
  progress(progress: Progress): void;
}
