import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTextSize } from '../support/access';
import { ankiPackage } from '../support/anki-package';
import { answer, answerBox, button, expect, goTo, grade, question, test } from '../support/browser';
import { caged } from '../support/cage';
import { fileOf, importFile, studyOnly } from '../support/importing';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"><rect width="9" height="9"/></svg>';

/** A tenth of a second of silence. */
const SOUND = Buffer.concat([
  Buffer.from('RIFF\x44\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0', 'latin1'),
  Buffer.from('\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x20\x03\0\0', 'latin1'),
  Buffer.alloc(800, 128),
]);

/** Imports a package of one note, and shows its card. */
async function study(page, front, back, rest = {}) {
  await page.goto('/decks');
  const contents = await ankiPackage({ notes: [{ fields: [front, back] }], ...rest });
  await importFile(page, fileOf('made.apkg', contents));
  await studyOnly(page, 'Made');
}

const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], name);

test.describe('even with no Content Security Policy', () => {
  test.use({ bypassCSP: true });

  test('shown without its scripts, a card runs none, and its links lead nowhere in the app', async ({
    page,
  }) => {
    const run = 'window.ran = true';
    const front = `Scripted<script>${run}</script><img src="x" onerror="${run}">
    <svg onload="${run}"></svg><iframe srcdoc="<script>parent.ran = true</script>"></iframe>
    <a href="javascript:${run}">script link</a> <a href="settings">app link</a>
    <b title=">"onclick="${run}">handler</b><meta http-equiv="refresh" content="0;url=settings">
    <form action="settings"><button>form</button></form>`;
    await study(page, front, 'b');
    await button(page, 'Show without').click();

    for (const text of ['script link', 'app link', 'handler', 'form']) {
      await question(page).getByText(text).first().click({ force: true });
    }
    await expect(question(page)).toContainText('Scripted');
    await expect(
      question(page).locator('script, iframe, form, meta, [href], [onclick]'),
    ).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });
});

test("a card's CSS can neither reach nor cover the app", async ({ page }) => {
  const cover = 'inset: -5000px !important; z-index: 99999 !important; background: red !important';
  const css = `:host { position: fixed !important; ${cover} }
    .card::after { content: ''; position: absolute; ${cover} }
    html, body, button, nav, textarea { color: lime !important }
    :root { --accent: lime }`;
  const front = `Covering<div style="position: fixed; ${cover}"></div>
    <button popovertarget="p">open</button><div id="p" popover>popover</div><dialog open>x</dialog>`;
  await study(page, front, 'b', { css });
  await expect(question(page)).toContainText('Covering');
  await expect(question(page).locator('[popover], dialog')).toHaveCount(0);
  expect(await styleOf(button(page, 'Skip'), 'color')).not.toBe('rgb(0, 255, 0)');
  // A click fails if anything lies over its target.
  await answerBox(page).click();
  await button(page, 'Submit').click();
  await button(page, 'Wrong').click({ trial: true });
  await goTo(page, 'Decks');
});

test('nothing is fetched from the web until pictures are allowed, and then only pictures', async ({
  page,
}) => {
  const asked = new Set();
  const server = createServer((request, response) => {
    asked.add(request.url);
    response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(PICTURE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const web = `http://127.0.0.1:${server.address().port}`;
  const css = `@import "${web}/import"; @font-face { font-family: f; src: url(${web}/font) }
    .card { font-family: f; --hidden: \\75rl(${web}/escaped); background: var(--hidden) }
    b { background: image-set("${web}/set" 1x) }`;
  const front = `Web <img src="${web}/picture" srcset="${web}/srcset"><b>bold</b>
    <i style="background: url(&quot;${web}/style&quot;)">italic</i>
    <link rel="stylesheet" href="${web}/link"><audio src="${web}/audio"></audio>
    <svg><image href="${web}/svg" width="9" height="9"/></svg>
    <table background="${web}/table"><tr><td>cell</td></tr></table>`;
  try {
    await study(page, front, 'b', { css });
    await expect(question(page)).toContainText('Picture on the web');
    await page.reload({ waitUntil: 'networkidle' });
    await expect(question(page)).toContainText('Picture on the web');
    expect([...asked]).toEqual([]);

    await page.getByRole('button', { name: 'Load pictures from the web' }).click();
    await expect
      .poll(() => [...asked].sort())
      .toEqual(['/escaped', '/picture', '/style', '/svg', '/table']);
    await page.reload();
    await expect(question(page).locator('img')).toHaveJSProperty('naturalWidth', 40);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('a card shows its pictures, font, formulas and hints, and plays its sound', async ({
  page,
}) => {
  const font = 'node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2';
  await study(page, '<img src="a%20b.svg"> \\(\\frac{1}{2}\\) [sound:s.wav]', 'half', {
    front: `{{Front}} {{hint:Back}} <img src="gone.png"><p id="more" style="display:none">Extra</p>
      <button onclick="document.getElementById('more').style.display = ''">More</button>`,
    css: '@font-face { font-family: Own; src: url(_own.woff2) } body { font-family: Own }',
    media: { 'a b.svg': PICTURE, 's.wav': SOUND, '_own.woff2': readFileSync(font) },
  });
  const front = question(page);
  await expect(front.locator('img')).toHaveJSProperty('naturalWidth', 40);
  await expect(front.locator('math mfrac')).toBeVisible();
  await expect(front).toContainText('Picture is missing');
  const family = await styleOf(front.locator('.card'), 'fontFamily');
  await page.waitForFunction((name) => [...document.fonts].some((f) => f.family === name), family);

  await front.getByRole('button', { name: 'Play sound' }).click();
  await expect(front.locator('audio')).toHaveJSProperty('ended', true);
  for (const [control, text] of [
    ['Back', 'half'],
    ['More', 'Extra'],
  ]) {
    await expect(front.getByText(text)).toBeHidden();
    await front.getByText(control).click();
    await expect(front.getByText(text)).toBeVisible();
  }

  await answerBox(page).fill('half');
  await button(page, 'Submit').click();
  await expect(page.getByRole('status', { name: 'Check' })).toContainText('Matches');
  await expect(answer(page).getByText('half').first()).toBeVisible();
  await expect(answer(page).locator('img, hr')).toHaveCount(0);
});

test("text is read aloud in the card's language", async ({ page }) => {
  // Headless Chromium has no voices to speak with.
  await page.addInitScript(() => {
    speechSynthesis.getVoices = () => [];
    speechSynthesis.speak = ({ text, lang }) => (window.spoken = { text, lang });
  });
  await study(page, '<b>gato</b>', 'cat', { front: '{{tts es_ES voices=Any:Front}}' });
  await expect(question(page).getByRole('button', { name: 'Read aloud' })).toBeVisible();
  await expect
    .poll(() => page.evaluate(() => window.spoken))
    .toEqual({ text: 'gato', lang: 'es-ES' });
});

test('a card that is centred on the screen, with a mask over its picture, is shown whole', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const css = `.middle { position: absolute; top: 50%; transform: translateY(-50%) }
    #io-wrapper { position: relative } #io-overlay { position: absolute }
    #io-original { visibility: hidden }`;
  const front = `<div class="middle">Centred<div id="io-wrapper"><div id="io-overlay">
    <img src="a.svg"></div><div id="io-original"><img src="a.svg"></div></div></div>`;
  await study(page, front, 'b', { css, media: { 'a.svg': PICTURE } });
  const [mask, picture] = [0, 1].map((index) => question(page).locator('img').nth(index));
  await expect(picture).toBeVisible();
  await expect(question(page).getByText('Centred')).toBeInViewport({ ratio: 1 });
  expect(await styleOf(mask, 'backgroundColor')).toBe('rgba(0, 0, 0, 0)');
});

test('in the dark, fixed colours are turned round and a spoiler stays unseen', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const css = `.card { color: black; background: white } .nightMode u { color: rgb(255, 200, 0) }`;
  const front = `<p>plain</p><p style="color: #111; background: #fff">pasted</p><u>night</u>
    <p style="color: black; background: black">spoiler</p>`;
  await study(page, front, 'b', { css });
  const colour = (text, name = 'color') => styleOf(question(page).getByText(text), name);
  const red = async (text, name) => Number(/\d+/.exec(await colour(text, name))[0]);

  expect(await red('plain')).toBeGreaterThan(200);
  expect(await red('pasted')).toBeGreaterThan(200);
  expect(await red('pasted', 'backgroundColor')).toBeLessThan(60);
  expect(await colour('night')).toBe('rgb(255, 200, 0)');
  expect(await colour('spoiler')).toBe('rgba(0, 0, 0, 0)');
  expect(await styleOf(question(page).locator('.card'), 'backgroundColor')).toBe(
    'rgba(0, 0, 0, 0)',
  );
});

test('cards in a row all keep their tint, and grow with the size of text', async ({ page }) => {
  const notes = ['one', 'two', 'three'].map((word) => ({ fields: [word, 'b'] }));
  await study(page, '', '', { notes, css: '.card { color: #fec; background: #fed }' });
  const body = question(page).locator('.offhand-body');
  const lookOf = async (word) => {
    await expect(body).toHaveText(word);
    const styles = ['color', 'backgroundColor', 'paddingTop'].map((name) => styleOf(body, name));
    return [...(await Promise.all(styles)), (await body.locator('#qa').boundingBox()).height];
  };
  const first = await lookOf('one');
  expect(first[0]).not.toBe('rgb(255, 238, 204)');
  await grade(page, 'Right');
  expect(await lookOf('two')).toEqual(first);
  await setTextSize(page, '200%');
  await grade(page, 'Right');
  expect((await lookOf('three')).at(-1)).toBeCloseTo(2 * first.at(-1), 0);
});

test('a side that is wider than the screen says so', async ({ page }) => {
  await study(page, 'Narrow', '<div style="width: 900px">Wide</div>');
  await expect(question(page)).toHaveText('Narrow');
  await button(page, 'Submit').click();
  await expect(answer(page)).toContainText('Scroll sideways');
  await expect(question(page)).not.toContainText('Scroll sideways');
});

test('the answer to a tall card is brought into view', async ({ page }) => {
  await study(page, `Tall${'<br>'.repeat(60)}`, '<p style="padding-top: 150px">Below</p>');
  await expect(question(page)).toContainText('Tall');
  await button(page, 'Submit').click();
  await expect(answer(page).getByText('Below')).toBeInViewport({ ratio: 1 });
});

test('a scripted card plays its sound by itself, by its button and by the key', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype;
    window.plays = 0;
    HTMLMediaElement.prototype.play = function () {
      return play.call(this).then(() => window.plays++);
    };
  });
  const plays = () => page.evaluate(() => window.plays);
  await study(page, '[sound:a.wav]<script>0</script>', 'b', { media: { 'a.wav': SOUND } });
  await button(page, 'Run scripts').click();
  await expect.poll(plays).toBe(1);
  await caged(page).getByRole('button', { name: 'Play sound' }).click();
  await expect.poll(plays).toBe(2);
  await expect(page.locator('iframe')).not.toBeFocused();
  await page.keyboard.press('r');
  await expect.poll(plays).toBe(3);
});
