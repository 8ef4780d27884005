import { DeckError } from '../../formats/deck';
import { nameFromFile } from '../../formats/file-info';

const SHEET =
  /^\/spreadsheets(?:\/u\/\d+)?\/d\/(e\/)?([\w-]+)(?:\/(edit|view|preview|htmlview|pubhtml)\b.*|\/)?$/;
const GITHUB_FILE = /^\/([^/]+\/[^/]+)\/(?:blob|raw)\/(.+)$/;

function parse(typed: string): URL | undefined {
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(typed);
  if (!hasScheme && !/^[^\s/]+[.:][^\s/]+(\/|$)/.test(typed)) return undefined;
  try {
    return new URL(hasScheme ? typed : `https://${typed}`);
  } catch {
    return undefined;
  }
}

function sheetData(url: URL): string | undefined {
  const [, published, id] = SHEET.exec(url.pathname) ?? [];
  if (url.host !== 'docs.google.com' || !id) return undefined;
  const tab = /[#?&]gid=(\d+)/.exec(url.hash + url.search)?.[1];
  const data = published ? `e/${id}/pub?output=csv` : `${id}/export?format=csv`;
  return `https://docs.google.com/spreadsheets/d/${data}${tab ? `&gid=${tab}` : ''}`;
}

function githubData(url: URL): string | undefined {
  const [, repository, file] = GITHUB_FILE.exec(url.pathname) ?? [];
  if (!/^(www\.)?github\.com$/.test(url.host) || !file) return undefined;
  return `https://raw.githubusercontent.com/${repository}/${file}`;
}

function gistData({ host, pathname }: URL): string | undefined {
  const [, gist] = /^(\/[^/]+\/[\da-f]+)\/?$/.exec(pathname) ?? [];
  return host === 'gist.github.com' && gist
    ? `https://gist.githubusercontent.com${gist}/raw`
    : undefined;
}

/** GitLab lets other sites read a file only through its API. */
function gitlabData({ host, pathname }: URL): string | undefined {
  const [, project, ref, file] = /^\/(.+?)\/-\/(?:blob|raw)\/([^/]+)\/(.+)$/.exec(pathname) ?? [];
  if (host !== 'gitlab.com' || !project || !file) return undefined;
  const [id, path] = [project, file].map((part) => part.replaceAll('/', '%2F'));
  return `https://gitlab.com/api/v4/projects/${id}/repository/files/${path}/raw?ref=${ref}`;
}

function dropboxData({ host, pathname, searchParams }: URL): string | undefined {
  if (!/^(www\.)?dropbox\.com$/.test(host) || !/^\/(s|scl\/fi)\//.test(pathname)) return undefined;
  const key = searchParams.get('rlkey');
  return `https://dl.dropboxusercontent.com${pathname}${key ? `?rlkey=${encodeURIComponent(key)}` : ''}`;
}

/** Where GitHub keeps the content of a file for which `address` gave only a Git LFS pointer. */
export function largeFileAddress(address: string): string | undefined {
  const { host, pathname } = new URL(address);
  return host === 'raw.githubusercontent.com'
    ? `https://media.githubusercontent.com/media${pathname}`
    : undefined;
}

/** The address of a deck's data, given that or the address of a page that shows or shares it. */
export function dataAddress(typed: string): string {
  const url = parse(typed.trim());
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new DeckError('That is not a web address. Paste one that begins with https://.');
  }
  if (url.username || url.password) {
    throw new DeckError('Offhand sends no passwords. Use an address that anyone can open.');
  }
  const shared = /\/decks\/?$/.test(url.pathname) && url.searchParams.get('follow');
  if (shared) return dataAddress(shared);
  return (
    [sheetData, githubData, gistData, gitlabData, dropboxData]
      .map((dataOf) => dataOf(url))
      .find(Boolean) ?? url.origin + url.pathname + url.search
  );
}

export function nameFromAddress(address: string): string {
  const { host, pathname } = new URL(address);
  if (host === 'docs.google.com') return 'Google sheet';
  if (host === 'gist.githubusercontent.com' && pathname.endsWith('/raw')) return 'Gist';
  const fileName = (host === 'gitlab.com' ? pathname.replace(/\/raw$/, '') : pathname)
    .split(/\/|%2F/)
    .findLast(Boolean);
  if (!fileName) return host;
  try {
    return nameFromFile(decodeURIComponent(fileName));
  } catch {
    return nameFromFile(fileName);
  }
}
