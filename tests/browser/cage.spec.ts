import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { audit } from '../support/access';
import { ankiPackage } from '../support/anki-package';
import {
  answer,
  answerBox,
  button,
  expect,
  goTo,
  grade,
  question,
  storedFacts,
  test,
  untilOfflineReady,
} from '../support/browser';
import { caged, studyFile, studyScripted } from '../support/cage';
import { forbiddenScript } from '../support/forbidden-script';
import { fileOf, importFile } from '../support/importing';
import { copyApp, staticHost } from '../support/static-host';

const notes = [{ fields: ['Peru', 'Lima'] }, { fields: ['Kenya', 'Nairobi'] }];
const running = (script) => ({
  notes,
  front: `{{Front}}<p id="out"></p><script>${script}</script>`,
});

async function expectCaged(page, origin) {
  const arrivals = [];
  const tcp = createServer((socket) => (arrivals.push('tcp'), socket.destroy()));
  const udp = createSocket('udp4', () => arrivals.push('udp'));
  await once(tcp.listen(0, '127.0.0.1'), 'listening');
  await once(udp.bind(0, '127.0.0.1'), 'listening');
  try {
    await studyScripted(
      page,
      running(forbiddenScript(tcp.address().port, udp.address().port)),
      origin,
    );
    await expect(caged(page).locator('#out')).toHaveText('Reached: nothing');
    const [facts, address] = [await storedFacts(page), page.url()];
    expect(facts.filter(({ kind }) => kind === 'review')).toEqual([]);
    await caged(page).getByRole('button', { name: 'Leave' }).click();
    await page.waitForTimeout(1500);
    expect(arrivals).toEqual([]);
    expect(await storedFacts(page)).toEqual(facts);
    expect(page.url()).toBe(address);
    expect(
      page
        .context()
        .pages()
        .filter((one) => one.url() !== 'about:blank'),
    ).toEqual([page]);
    await expect(button(page, 'Submit')).toBeVisible();

    // The listener does hear what is not caged.
    await page.evaluate(
      (port) => fetch(`http://127.0.0.1:${port}`).catch(() => {}),
      tcp.address().port,
    );
    expect(arrivals).toContain('tcp');
  } finally {
    tcp.close();
    udp.close();
  }
}

test('a script reaches nothing outside its card', ({ page }) => expectCaged(page, ''));

test('nor does it on a static host, under a path', async ({ launchProfile, scratch }) => {
  await copyApp(join(scratch, 'site/cards'));
  const host = await staticHost(join(scratch, 'site'));
  const page = await (await launchProfile()).newPage();
  await page.goto(`${host.origin}/cards/`);
  await untilOfflineReady(page);
  await expectCaged(page, `${host.origin}/cards`).finally(host.stop);
});

test('offline, a script has what Anki gives it', async ({ launchProfile, startServer }) => {
  const server = await startServer();
  const page = await (await launchProfile()).newPage();
  await page.goto(server.origin);
  await untilOfflineReady(page);
  await server.stop();
  const script = `const say = (text) => $('#out').append(text + ' ');
    localStorage.seen = Number(localStorage.getItem('seen')) + 1;
    onUpdateHook.push(async () => {
      say(localStorage.seen);
      say(await (await fetch('_a.json')).json());
      say(await $.get('_a.json'));
      say((await import('./_b.js')).word);
      await new Promise((onload) => Object.assign(new Image(), { onload, src: '_c.svg' }));
      say('\\\\(\\\\bbox[red]{x}\\\\)');
    });`;
  const media = {
    '_a.json': '7',
    '_b.js': 'export { word } from "./_d.js"',
    '_d.js': 'export const word = "module"',
    '_c.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3"/>',
  };
  await studyScripted(page, { ...running(script), media }, server.origin);
  await expect(caged(page).locator('#out')).toContainText('1 7 7 module');
  await expect(caged(page).locator('#out svg')).toBeVisible();
  await answerBox(page).fill('Lima');
  await answerBox(page).press('Enter');
  await expect(page.locator('.result')).toContainText('Matches');
  await page.keyboard.press('Enter');
  await expect(question(page)).toContainText('Kenya');
  await page.reload();
  await expect(caged(page).locator('#out')).toContainText('4 7 7 module');
});

test("the question is asked once, and the subject's page changes the choice", async ({ page }) => {
  await page.goto('/decks');
  await studyFile(page, fileOf('made.apkg', await ankiPackage(running('out.append("ran")'))));
  await expect(button(page, 'Run scripts')).toBeVisible();
  await audit(page, 'the question about scripts');
  await button(page, 'Show without').click();
  await expect(question(page)).toContainText('Peru');
  await grade(page, 'Right', 'Lima');
  await expect(question(page)).toContainText('Kenya');
  await expect(page.locator('iframe')).toHaveCount(0);

  await goTo(page, 'Decks');
  await page.getByRole('link', { name: /^Made/ }).first().click();
  await page.getByLabel('Run the scripts of these cards').check();
  await goTo(page, 'Study');
  await expect(caged(page).locator('#out')).toHaveText('ran');
  await audit(page, 'a scripted card');
});

test('changed scripts are asked about again, and Undo starts a card afresh', async ({ page }) => {
  await studyScripted(page, running('out.append("first")'));
  await grade(page, 'Right');
  await expect(question(page)).toContainText('Kenya first');
  await button(page, 'Undo').click();
  await expect(caged(page)).toHaveText('Peru first', { useInnerText: true });

  await goTo(page, 'Decks');
  await importFile(page, fileOf('made.apkg', await ankiPackage(running('out.append("second")'))));
  await goTo(page, 'Study');
  await expect(question(page)).toContainText('have changed');
  await button(page, 'Run scripts').click();
  await expect(caged(page).locator('#out')).toHaveText('second');
});

for (const [script, said] of [
  ['missing()', 'script failed'],
  ['qa.replaceChildren()', 'drew nothing'],
  ['for (const end = Date.now() + 6000; Date.now() < end; );', 'stopped responding'],
]) {
  test(`a card whose ${said} shows its fields, and the next one runs`, async ({ page }) => {
    await studyScripted(page, running(`if ('{{Front}}' === 'Peru') { ${script} }`));
    await expect(question(page)).toContainText(said);
    if (said === 'stopped responding') {
      await page.reload();
      await expect(question(page)).toContainText(said, { timeout: 3500 });
    }
    await expect(question(page).getByText('Peru')).toBeVisible();
    await button(page, 'Submit').click();
    await expect(answer(page).getByText('Lima').first()).toBeVisible();
    await button(page, 'Right').click();
    await expect(caged(page)).toContainText('Kenya');
  });
}

test('a card that comes twice in a row runs twice', async ({ page }) => {
  const script = 'out.append((sessionStorage.runs = Number(sessionStorage.runs ?? 0) + 1))';
  await studyScripted(page, { ...running(script), back: '{{Back}}', notes: notes.slice(0, 1) });
  await expect(caged(page).locator('#out')).toHaveText('1');
  await grade(page, 'Wrong');
  await expect(caged(page).locator('#out')).toHaveText('2');
});

test('a card gets the keys that the app leaves, and none that are typed in the box', async ({
  page,
}) => {
  const script = 'document.onkeydown = ({ key }) => out.append(key)';
  await studyScripted(page, running(script));
  await expect(question(page)).toContainText('Peru');
  await answerBox(page).pressSequentially('Cusco');
  await expect(caged(page).locator('#out')).toBeEmpty();
  await page.keyboard.press('Enter');
  await expect(page.locator('.result')).toContainText('Differs');
  await page.keyboard.press('n');
  await expect(caged(page).locator('#out')).toHaveText('n');
});

test('a tap shows the answer, unless the card has a use for it', async ({ page }) => {
  const front = `<p>{{Front}}</p><p id="own">hint</p><p onclick="this.textContent = 'two'">more</p>
    <script>own.addEventListener('click', () => (own.textContent = 'one'))</script>`;
  await studyScripted(page, { notes, front, back: '{{Back}}' });
  await caged(page).getByText('hint').click();
  await caged(page).getByText('more').click();
  await expect(caged(page)).toContainText(/one\s*two/);
  await expect(button(page, 'Submit')).toBeVisible();
  await caged(page).getByText('Peru').click();
  await expect(caged(page)).toContainText('Lima');
  await expect(button(page, 'Right')).toBeVisible();
});

test('the app gets the focus back where a finger moves it late', async ({ page }) => {
  await studyScripted(page, running('out.append(1)'));
  await expect(caged(page).locator('#out')).toHaveText('1');
  const frame = page.getByTitle('Card', { exact: true });
  await frame.focus();
  await expect(frame).toBeFocused();
  await caged(page).dispatchEvent('mouseup');
  await expect(frame).not.toBeFocused();
});
