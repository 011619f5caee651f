// Whatever lets a released test off must be told to that release's users, in docs/upgrading.md.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { EXCUSES } from './excused.js'
import { RELEASES } from './releases.js'

const page = fs.readFileSync(new URL('../../docs/upgrading.md', import.meta.url), 'utf8')

/** Users read from the top through the section for their release. */
function linesFor(commit) {
  const sections = page.split(/^## /m)
  const own = sections.findIndex((text) => text.startsWith(`${RELEASES[commit].section}\n`))
  return sections
    .slice(1, own + 1)
    .join('')
    .replace(/\s+/g, ' ')
}

function expectLines(commit, quotes = []) {
  expect(quotes, 'the quotes from docs/upgrading.md').not.toEqual([])
  expect(
    quotes.filter((quote) => linesFor(commit).split(quote).length !== 2),
    'the quotes that are not there exactly once',
  ).toEqual([])
}

const { outgrown, ...seenByUsers } = EXCUSES

test.each(
  Object.values(seenByUsers)
    .flat()
    .flatMap(({ tests, upgrading }) => tests.map(([commit, name]) => [commit, name, upgrading])),
)('the excuse for %s, %s, has its line', (commit, _, quotes) => expectLines(commit, quotes))

test.each(
  Object.entries(RELEASES).flatMap(([commit, { adaptations }]) =>
    adaptations.map(({ file, upgrading }) => [commit, file, upgrading]),
  ),
)('the adaptation of %s, %s, has its line', (commit, _, quotes) => expectLines(commit, quotes))

test('each excuse has a reason, and is for tests of a release that no other excuse names', () => {
  const excuses = Object.values(EXCUSES).flat()
  expect(excuses.filter(({ why }) => !why)).toEqual([])
  const rows = excuses.flatMap(({ tests }) => tests)
  expect(rows.filter(([commit]) => !Object.hasOwn(RELEASES, commit))).toEqual([])
  expect(new Set(rows.map(([commit, name]) => `${commit} ${name}`)).size).toBe(rows.length)
})
