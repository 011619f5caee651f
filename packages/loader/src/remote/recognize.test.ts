// Which answers of a source count as an outage.
import { expect, test } from 'vitest'
import { decodeAnswer } from './reading.js'
import { whyNotAConfig } from './recognize.js'

const options = { files: [], defaults: { size: 1 } }
const readingOf = (text) => decodeAnswer(text, 'live', 0, options)

test.each([
  ['a = 1', 'a = 2 b = 3', true],
  ['a = 1', 'size = 2', true],
  ['a = 1', '{}', true],
  ['{}', 'b = 1', true],
  ['a = 1', 'a = [', true],
  ['a = 1', 'b = 1', false],
  ['a = 1', '[]', false],
  ['a = 1', '// {}', false],
  ['{}', '', false],
])('after %j, %j is left to the load: %s', (before, text, isLeft) => {
  const problem = whyNotAConfig(readingOf(text), { options, lastGood: readingOf(before), others: [] })
  expect(problem?.code).toBe(isLeft ? undefined : 'remote-unavailable')
})
