export interface AnkiOptions {
  /** The address of sql.js's WebAssembly file. Node finds it unaided. */
  sqlWasmUrl?: string;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export const NOTES_BETWEEN_PAUSES = 1000;

/** A worker only hears of a cancel between tasks. */
export async function pause(options: AnkiOptions, done: number, total: number): Promise<void> {
  options.onProgress?.(done, total);
  await new Promise((resolve) => setTimeout(resolve));
  options.signal?.throwIfAborted();
}
