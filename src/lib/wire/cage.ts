export const CAGE_PATH = 'cage.html';

/** The cage is the one page that the app may frame. The rest of its policy is in a meta tag. */
export const CAGE_HEADERS = {
  // A content security policy alone lets WebRTC and `preconnect` open connections.
  'Connection-Allowlist': '()',
  'Content-Security-Policy': "frame-ancestors 'self'",
  'X-Frame-Options': 'SAMEORIGIN',
};
