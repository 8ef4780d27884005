import { SyncError } from './failure';
import type { Vault } from './sync';

function urlOf(text: string): URL | undefined {
  try {
    return /\s/.test(text) ? undefined : new URL(text);
  } catch {
    return undefined;
  }
}

/** A server's address as it is stored, from what a person typed or from its printed link. */
export function readServer(typed: string): string {
  const text = typed.trim();
  const address = /^[a-z]+:\/\//i.test(text) ? text : `https://${text}`;
  const url = urlOf(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.username) throw new SyncError('bad-address');
  return url.origin + url.pathname.replace(/\/(settings\/?)?$/, '');
}

/** The key travels in the fragment, which a browser never sends. */
export function joinLink(settingsUrl: string, { key, server }: Vault): string {
  const isOwnServer = server === new URL(settingsUrl).origin;
  return `${settingsUrl}#${new URLSearchParams(isOwnServer ? { key } : { key, server })}`;
}

export function vaultInLink(link: string): Vault | undefined {
  const { origin = '', hash = '' } = urlOf(link) ?? {};
  const fields = new URLSearchParams(hash.slice(1));
  const key = fields.get('key');
  return key === null ? undefined : { key, server: readServer(fields.get('server') ?? origin) };
}

/** False only where something answers that is not an Offhand server, such as a static host. */
export async function mayBeServer(request: typeof fetch, server: string): Promise<boolean> {
  const reply = await request(`${server}/api/health`).catch(() => undefined);
  if (!reply || reply.status >= 500) return true;
  return (await reply.json().catch(() => undefined))?.status === 'ok';
}
