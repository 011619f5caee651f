// The tools show which settings are `restartOnly`.
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { sharedEditor } from './editor.js'

const files = {
  'jeson.config.ts': `import { restartOnly } from 'jeson/schema'; import { z } from 'zod'
    const tls = restartOnly(z.object({ cert: z.string() })).optional()
    export default { name: 'shop', schema: z.object({ port: restartOnly(z.int().describe('Where.')).default(1), tls, level: z.string() }) }`,
  'shop.jes': 'port = 1 level = "a"',
}
const MARK = 'A change needs a restart.'
const editor = sharedEditor(files)

test('jeson docs marks a key, and each key of a dictionary', () => {
  const rows = inProject(files).jeson('docs').stdout.split('\n')
  expect(rows.filter((row) => row.includes(MARK))).toEqual([
    expect.stringMatching(/`port`.*Where\. A change/),
    expect.stringContaining('`tls.cert`'),
  ])
})

test('a hover has the mark', async () => {
  const shown = async (text) => (await editor.open(text).ask('hover')).contents.value
  expect(
    [await shown('po‸rt = 1 level = "a"'), await shown('port = 1 le‸vel = 1')].map((text) =>
      text.replaceAll('\\', '').includes(MARK),
    ),
  ).toEqual([true, false])
})
