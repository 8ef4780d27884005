import { readFileSync } from 'node:fs';
import { checkAnswer } from '../../src/lib/study/check/check';
import { median, percentile } from './report';

const PASTED_LENGTH = 100_000;
const SENTENCE = 'Plants turn light, water and carbon dioxide into sugar, and give off oxygen. ';

function timeOf(key, typed) {
  const start = performance.now();
  checkAnswer({ key, question: 'What do plants do?' }, typed);
  return performance.now() - start;
}

export function measureCheck(report) {
  const { cases } = JSON.parse(readFileSync('tests/fixtures/answers/everyday.json', 'utf8'));
  const pairs = [...cases, { key: SENTENCE.repeat(4), typed: 'they make sugar from light' }];
  const pass = () => pairs.map(({ key, typed }) => timeOf(key, typed));
  // The first pass compiles the patterns.
  pass();
  const ms = percentile([pass(), pass(), pass()].flat(), 0.99);
  report.add('Checking an answer, 99th percentile', `${ms.toFixed(2)} ms`, '5 ms', ms < 5);

  const pastes = [SENTENCE, 'a', '1, ', '(', '植物が光を使う。'].map((part) =>
    part.repeat(PASTED_LENGTH).slice(0, PASTED_LENGTH),
  );
  const times = ['Lima', SENTENCE.repeat(4)].flatMap((key) =>
    pastes.map((typed) => median([1, 2, 3].map(() => timeOf(key, typed)))),
  );
  const worst = Math.max(...times);
  report.add('Checking 100,000 pasted characters', `${worst.toFixed(1)} ms`, '100 ms', worst < 100);
}
