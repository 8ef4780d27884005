import adapter from '@sveltejs/adapter-static';

export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter(),
    // The default is the time, which would give every script a new name at every build.
    version: { name: 'offhand' },
    // Relative addresses let one build run under any path.
    paths: { relative: true },
    // Each stylesheet would otherwise be a request that the first question waits for.
    inlineStyleThreshold: 32_000,
    serviceWorker: { register: false },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self', 'wasm-unsafe-eval'],
        // Cards bring their own styles.
        'style-src': ['self', 'unsafe-inline'],
        // The sanitiser keeps web pictures out until the learner allows them for a subject.
        'img-src': ['self', 'blob:', 'data:', 'https:', 'http:'],
        'media-src': ['self', 'blob:', 'data:'],
        'font-src': ['self', 'blob:', 'data:'],
        // The learner names the sync server and the decks to follow.
        'connect-src': ['self', 'https:', 'http:'],
        // Only the cage, in which cards' scripts run.
        'frame-src': ['self'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
      },
    },
  },
};
