// Which changes a path's subscriber is told of.
import { expect, test } from 'vitest'
import { changesAround } from './changes-around.js'

const changes = [['a', 'b', 0], ['ab'], ['a', 'c'], ['a'], []].map((path) => ({ path, kind: 'changed' as const }))

test.each([
  [[], ['a.b.0', 'ab', 'a.c', 'a', '']],
  [['a'], ['a.b.0', 'a.c', 'a', '']],
  [
    ['a', 'b', '0', 'x'],
    ['a.b.0', 'a', ''],
  ],
  [['z'], ['']],
])('%j', (path, expected) => {
  expect(changesAround(path, changes).map((change) => change.path.join('.'))).toEqual(expected)
})
