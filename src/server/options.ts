import { InvalidArgumentError, Option } from 'commander';
import envPaths from 'env-paths';

export interface ServeOptions {
  port: number;
  host: string;
  data: string;
  databaseUrl?: string;
  decks?: string;
  openSignup?: boolean;
  inviteCode?: string;
  maxVaultMb: number;
  rateLimit: number;
  proxies: number;
  tlsCert?: string;
  tlsKey?: string;
  hsts?: boolean;
  appDir: string;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

const variableOf = (flag: Option): string =>
  `OFFHAND_${flag.name().toUpperCase().replaceAll('-', '_')}`;

function option(flags: string, description: string): Option {
  const flag = new Option(flags, description);
  return flag.env(variableOf(flag));
}

/** Commander turns a switch on if its variable is set at all, even to `0` or `false`. */
function toggle(flags: string, description: string): Option {
  const flag = new Option(flags, description);
  const variable = variableOf(flag);
  flag.description += ` (env: ${variable}=1)`;
  return /^(1|true|yes|on)$/i.test(process.env[variable] ?? '') ? flag.default(true) : flag;
}

export function serveOptions(builtAppDir: string): Option[] {
  return [
    option('--port <n>', 'the port; 0 picks a free one')
      .argParser(wholeNumber(0, 65_535))
      .default(4173),
    option('--host <address>', 'the address to listen on').default('127.0.0.1'),
    option('--data <dir>', 'where the SQLite file lives').default(
      envPaths('offhand', { suffix: '' }).data,
    ),
    option('--database-url <url>', 'use PostgreSQL instead'),
    option('--decks <dir>', "publish this folder's decks at /published/<file name>"),
    toggle('--open-signup', 'let anyone start a vault, without the invite code'),
    option('--invite-code <code>', 'use this invite code, not the one that the server made'),
    option('--max-vault-mb <n>', 'the most that one vault may hold')
      .argParser(wholeNumber(1, 1_000_000))
      .default(4096),
    option('--rate-limit <n>', 'requests a minute for one vault')
      .argParser(wholeNumber(1, 100_000_000))
      .default(3000),
    option('--proxies <n>', 'how many proxies stand before the server and add X-Forwarded-For')
      .argParser(wholeNumber(0, 10))
      .default(0),
    option('--tls-cert <file>', 'serve HTTPS with this certificate chain (PEM)'),
    option('--tls-key <file>', "the certificate's private key (PEM)"),
    toggle(
      '--hsts',
      'tell browsers to use only HTTPS with this host name, on every port, for 180 days',
    ),
    option('--app-dir <dir>', 'serve another build of the app').default(builtAppDir, 'this one'),
  ];
}
