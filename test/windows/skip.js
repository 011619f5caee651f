// Skips the tests that skipped.js names, and fails on a name that no test has.
import { beforeAll, beforeEach, expect } from 'vitest'
import { skipped } from './skipped.js'

const entriesOf = ({ name }) =>
  Object.entries(skipped).flatMap(([reason, files]) =>
    (files[name.replace('.test.js', '')] ?? []).map((part) => ({ part, reason })),
  )
const namesIn = (task) => task.tasks?.flatMap(namesIn) ?? [task.fullTestName]

// biome-ignore lint/correctness/noEmptyPattern: Vitest wants a pattern here.
beforeAll(({}, file) => {
  expect(entriesOf(file).filter(({ part }) => !namesIn(file).some((name) => name.includes(part)))).toEqual([])
})

beforeEach(({ task, skip }) => {
  const entry = entriesOf(task.file).find(({ part }) => task.fullTestName.includes(part))
  if (entry) skip(entry.reason)
})
