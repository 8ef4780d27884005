// Prints the app's own check of each line of a JSONL file, or with --summary the rates.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './run.js';

const USAGE = 'Usage: npm run --silent measure:check -- FILE.jsonl [--summary]';
const NAMES = ['Matches', 'Almost', 'Differs', 'Covers'];

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readCases(file, needsVerdict) {
  let text;
  try {
    // npm runs a script in the project's folder, and the path is from where it was typed.
    text = readFileSync(resolve(process.env.INIT_CWD ?? '', file), 'utf8');
  } catch (error) {
    fail(`${file} cannot be read: ${error.message}`);
  }
  const lines = text.replace(/^\ufeff/, '').split('\n');
  return lines.flatMap((line, at) => {
    if (line.trim() === '') return [];
    const place = `${file}, line ${at + 1}`;
    let row;
    try {
      row = JSON.parse(line);
    } catch {
      fail(`${place} is not JSON.`);
    }
    const texts = [row?.key, row?.typed, row?.question ?? ''];
    if (texts.some((one) => typeof one !== 'string'))
      fail(`${place} needs "key" and "typed", and any "question", as text.`);
    if (needsVerdict && typeof row.right !== 'boolean')
      fail(`${place} needs "right" as true or false.`);
    return [row];
  });
}

function summary(cases, checks) {
  const line = (name, isRight) => {
    const own = checks.filter((_, at) => cases[at].right === isRight);
    const rate = (check) =>
      `${check} ${((100 * own.filter((one) => one === check).length) / own.length).toFixed(1)}%`;
    return `${name} answers: ${own.length}${own.length > 0 ? `; ${NAMES.map(rate).join(', ')}` : ''}`;
  };
  return [line('Right', true), line('Wrong', false)];
}

const args = process.argv.slice(2);
const wantsSummary = args.includes('--summary');
const files = args.filter((arg) => arg !== '--summary');
if (files.length !== 1 || files[0].startsWith('--')) fail(USAGE);
const cases = readCases(files[0], wantsSummary);

const { runnerImport } = await import('vite').catch(() => fail('Run npm ci first.'));
const source = join(root, 'src/lib/study/check/check.ts');
// The project's tsconfig.json extends a file that only a build writes.
const { module } = await runnerImport(source, {
  configFile: false,
  root,
  logLevel: 'silent',
  oxc: { tsconfig: false },
});

const checks = cases.map(({ question, key, typed }) => {
  // The app shows no check of an empty box or an empty key, and so suggests nothing, as Almost does.
  const result = module.checkAnswer({ question: question ?? '', key }, typed)?.result ?? 'almost';
  return NAMES.find((name) => name.toLowerCase() === result);
});
const lines = wantsSummary ? summary(cases, checks) : checks;
process.stdout.write(lines.map((line) => `${line}\n`).join(''));
