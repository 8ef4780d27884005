const INBOX = 'offhand-inbox';
/** Where the share sheet posts, within the app's scope. The manifest names it too. */
export const SHARE_PATH = 'share';

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** In the service worker: keeps what was shared for the Decks screen, and goes there. */
export async function receiveShare(request: Request, scope: string): Promise<Response> {
  const form = await request.formData();
  const [shared, text] = [form.get('file'), form.get('text')];
  const file =
    shared instanceof File && shared.name ? shared : new File([text ?? ''], 'Shared cards');
  const inbox = await caches.open(INBOX);
  await inbox.put(
    scope + SHARE_PATH,
    new Response(file, { headers: { name: encodeURIComponent(file.name) } }),
  );
  return Response.redirect(`${scope}decks`, 303);
}

async function takeShared(): Promise<File | undefined> {
  if (!('caches' in globalThis) || !(await caches.has(INBOX))) return undefined;
  const [response] = await (await caches.open(INBOX)).matchAll();
  const name = decodeURIComponent(response?.headers.get('name') ?? '');
  const file = response && new File([await response.blob()], name);
  await caches.delete(INBOX);
  return file;
}

/** In the page: hands over the files that come by the share sheet or by "open with". */
export function onIncomingFile(open: (file: File) => void): void {
  takeShared().then((file) => file && open(file), console.warn);
  (globalThis as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files: [handle] }) => {
    handle?.getFile().then(open, console.warn);
  });
}
