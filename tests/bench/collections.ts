import { createCipheriv } from 'node:crypto';
import { unzipSync, zipSync } from 'fflate';
import { ankiPackage, CREATED_SECONDS } from '../support/anki-package';

const DAY_MS = 24 * 3600_000;
const SUBJECTS = 20;
const REVIEW_GAPS_IN_DAYS = [0, 0, 1, 2, 4, 7, 12, 20, 30, 45];
const SYLLABLES = 'ba ce di fo gu ha ji ko lu ma né pi ro su ta vü wa xe yo zi'.split(' ');

/** Holds a fifth of the cards. */
export const LARGE_SUBJECT = 'Large';

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

/** The same questions and answers for the same count. Each question ends in its own number. */
export function pairs(count) {
  const random = seeded(count);
  const word = () => Array.from({ length: 2 + random(3) }, () => SYLLABLES[random(20)]).join('');
  const words = (length) => Array.from({ length }, word).join(' ');
  return Array.from({ length: count }, (_, index) => [`${words(3)} q${index}`, words(4)]);
}

export const table = (count) => ['question,answer', ...pairs(count)].join('\n');

/** An Anki package in which each card has ten reviews, and about one in six is due. */
export function studiedPackage(count) {
  const random = seeded(count + 1);
  const today = Math.floor((Date.now() / 1000 - CREATED_SECONDS) / 86_400);
  const names = [LARGE_SUBJECT, ...Array.from({ length: SUBJECTS }, (_, n) => `Topic ${n + 1}`)];
  const notes = pairs(count).map((fields, index) => {
    let day = today - 130 - random(200);
    const log = REVIEW_GAPS_IN_DAYS.map((gap, nth) => ({
      id: CREATED_SECONDS * 1000 + (day += gap) * DAY_MS + (nth + 1) * 3600_000 + index,
      ease: random(8) === 0 ? 1 : 3,
    }));
    const did = 10 + (index % 5 === 0 ? 0 : 1 + random(SUBJECTS));
    const due = today + (random(6) === 0 ? -random(4) : 1 + random(120));
    return { fields, cards: [{ did, type: 2, queue: 2, due, ivl: 30, factor: 2500, log }] };
  });
  const moreDecks = Object.fromEntries(names.map((name, index) => [10 + index, { name }]));
  const css = '.card { font: 20px arial; text-align: center; color: black; background: white; }';
  return ankiPackage({ notes, moreDecks, css });
}

/** One picture of 1 MB, which does not compress, on each card. */
export async function mediaPackage(megabytes) {
  const names = Array.from({ length: megabytes }, (_, index) => `picture-${index}.jpg`);
  const notes = names.map((name) => ({ fields: [`<img src="${name}">`, name] }));
  const media = Object.fromEntries(names.map((name) => [name, '']));
  const members = unzipSync(await ankiPackage({ notes, media }));
  const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  for (const index of names.keys()) members[index] = noise.update(Buffer.alloc(1e6));
  return zipSync(members, { level: 0 });
}
