// Parts the build's files into those that the service worker caches first, and the rest.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { studyFiles } from './first-screen.js';
import { root } from './run.js';

const IMMUTABLE = '_app/immutable/';

/** For Workbox's `manifestTransforms`. */
export function onlyWhatStudyingNeeds(entries) {
  const needed = new Set(studyFiles());
  return { manifest: entries.filter(({ url }) => !url.startsWith(IMMUTABLE) || needed.has(url)) };
}

/** Writes the list of all other files into the built service worker. */
export function listLaterFiles() {
  const [build, needed] = [join(root, 'build'), new Set(studyFiles())];
  const later = readdirSync(join(build, IMMUTABLE), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(build, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .filter((file) => !needed.has(file));
  const path = join(build, 'sw.js');
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace('self.__LATER_FILES', JSON.stringify(later.sort())),
  );
}
