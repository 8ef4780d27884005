import { spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';
import { onPath } from '../../scripts/programs.js';
import { freePort } from '../support/free-port';

// Both drivers find elements by XPath, reject if there is none yet, and close after the test.

export async function openFirefox() {
  const executablePath = onPath(['firefox-esr', 'firefox']);
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, timeout: 120_000 });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const find = (path) => page.$(`xpath/${path}`);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: async (path) => (await find(path)).click(),
    type: async (path, text) => (await find(path)).type(text),
    pickFile: async (path, file) => (await find(path)).uploadFile(file),
  };
}

export async function openWebKit() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
  });
  onTestFinished(() => void driver.kill());

  async function call(method, path, body) {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect.poll(() => call('GET', '/status')).toMatchObject({ ready: true });
  const { sessionId } = await call('POST', '/session', { capabilities: {} });
  onTestFinished(() => call('DELETE', `/session/${sessionId}`));

  const send = (command, body = {}) => call('POST', `/session/${sessionId}/${command}`, body);
  async function sendTo(path, command, body) {
    const [id] = Object.values(await send('element', { using: 'xpath', value: path }));
    await send(`element/${id}/${command}`, body);
  }
  const type = (path, text) => sendTo(path, 'value', { text });
  return {
    goto: (url) => send('url', { url }),
    reload: () => send('refresh'),
    evaluate: (expression) => send('execute/sync', { script: `return ${expression}`, args: [] }),
    click: (path) => sendTo(path, 'click'),
    type,
    pickFile: type,
  };
}
