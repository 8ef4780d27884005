const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\r\n\f])?|([^]))/gi;
const URL_CALL = /url\(\s*(?:"([^"]*)"\s*\)|'([^']*)'\s*\)|([^\s"'()]*)\s*\))?/gi;
/** These take a bare string as an address. */
const OTHER_LOADERS = /@import|(?:image-set|image|src)\(/gi;

/** CSS lets `url` be spelt `\75rl`. */
function withPlainLetters(css: string): string {
  return css.replace(ESCAPE, (escape, hex?: string, sign?: string) => {
    const letter = hex ? String.fromCharCode(Math.min(parseInt(hex, 16), 0xff)) : (sign ?? '');
    if (/[a-z-]/i.test(letter)) return letter;
    return hex ? `\\${hex} ` : escape;
  });
}

/** `css` with no way left to load anything but the addresses that `resolve` returns. */
export function replaceCssAddresses(
  css: string,
  resolve: (address: string) => string | undefined,
): string {
  return withPlainLetters(css)
    .replace(OTHER_LOADERS, (name) => `${name.slice(0, 1)}-barred-${name.slice(1)}`)
    .replace(URL_CALL, (_, double?: string, single?: string, bare?: string) => {
      const address = double ?? single ?? bare ?? '';
      const resolved = address.startsWith('#') ? address : resolve(address);
      if (!resolved) return 'none';
      return `url("${resolved.replace(/["\\\n\r\f()]/g, percentEncoded)}")`;
    });
}

function percentEncoded(sign: string): string {
  return `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`;
}
