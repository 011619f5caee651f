// Each case is `name.jes`, or the layers `name.1.jes` and `name.2.jes`, and `name.json` with what is expected.
import fs from 'node:fs'
import path from 'node:path'
import { loadConfigSync, parse } from 'jeson'
import { describe, expect, test } from 'vitest'
import { checkout, failure } from '../support/index.js'

const folder = path.join(checkout, 'test/language/cases')
const names = fs.readdirSync(folder).sort()
const cases = names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length))
const position = ({ code, line, column }) => ({ code, line, column })

describe.each(cases)('%s', (name) => {
  const expected = JSON.parse(fs.readFileSync(path.join(folder, `${name}.json`), 'utf8'))
  const files = names
    .filter((each) => each.startsWith(`${name}.`) && each.endsWith('.jes'))
    .map((each) => path.join(folder, each))
  const readers = { loadConfigSync: (options) => loadConfigSync({ ...options, files }).config }
  if (files.length === 1) readers.parse = (options) => parse(fs.readFileSync(files[0]), options)

  test.each(Object.keys(readers))('by %s', (reader) => {
    const warnings = []
    const read = () =>
      readers[reader]({ host: expected.host, onWarning: (warning) => warnings.push(position(warning)) })
    if (expected.error) expect(failure(read).diagnostics.map(position)).toEqual([expected.error])
    else {
      expect(JSON.stringify(read())).toBe(JSON.stringify(expected.value))
      expect(warnings).toEqual(expected.warnings ?? [])
    }
  })
})
