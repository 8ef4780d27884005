import type { RefusalCode } from '../lib/wire/api';

/** Thrown to answer a request with an error. Inside a transaction it also rolls that back. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
  }
}
