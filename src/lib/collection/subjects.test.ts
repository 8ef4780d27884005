import { expect, test } from 'vitest';
import { testAuthor } from '../../../tests/support/store';
import { ownEdit } from './edits';
import { fieldsOf } from './fields';
import { subjectMaker } from './subject-maker';
import { buildSubjectTree, parsePath, pathText } from './subjects';

function collection(...paths) {
  const author = testAuthor();
  const facts = [];
  const thing = (about) => ({ about, fields: fieldsOf(facts.filter((f) => f.about === about)) });
  const tree = () => buildSubjectTree([...new Set(facts.map(({ about }) => about))].map(thing));
  function make(path) {
    const maker = subjectMaker(tree(), 1);
    const id = maker.subjectFor(parsePath(path));
    facts.push(...maker.facts);
    return id;
  }
  function set(id, field, value) {
    author.clock.nowMs++;
    facts.push(ownEdit(author, thing(`subject:${id}`), field, value));
  }
  const shown = () => [...tree().byKey.values()].map(({ path }) => pathText(path)).sort();
  return { ids: paths.map(make), make, set, shown };
}

test('two devices give one path the same id, whatever its case or composition', () => {
  expect(collection('Café::Verbs').ids).toEqual(collection(' CAFE\u0301 :: verbs').ids);
});

test('renaming a subject renames the path of all inside it', () => {
  const { ids, set, shown } = collection('Spanish', 'Spanish::Verbs');
  set(ids[0], 'name', 'Español');
  expect(shown()).toEqual(['Español', 'Español::Verbs']);
});

test('a name that a renamed subject gave up makes a new subject', () => {
  const { ids, set, make, shown } = collection('A');
  set(ids[0], 'name', 'B');
  expect(make('A')).not.toBe(ids[0]);
  expect(shown()).toEqual(['A', 'B']);
});

test('subjects with equal paths show as one', () => {
  const { ids, set, shown } = collection('A', 'B');
  set(ids[1], 'name', 'a');
  expect(shown()).toHaveLength(1);
});

test('a cycle ignores its latest move', () => {
  const { ids, set, shown } = collection('A', 'C::B', 'C');
  set(ids[0], 'parent', ids[1]);
  set(ids[1], 'parent', ids[0]);
  expect(shown()).toEqual(['C', 'C::B', 'C::B::A']);
});

test('a subject that holds a card shows before its name has arrived', () => {
  expect(buildSubjectTree([], ['unknown']).roots).toMatchObject([{ name: 'General' }]);
});
