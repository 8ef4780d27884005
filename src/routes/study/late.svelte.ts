type Parts = typeof import('./late-parts');

let parts: Parts | undefined = $state.raw();

/** What answering needs and the first question does not. */
export const late = {
  get parts(): Parts | undefined {
    return parts;
  },
  async load(): Promise<Parts> {
    return (parts ??= await import('./late-parts'));
  },
};
