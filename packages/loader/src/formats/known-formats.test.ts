// Which format a name means.
import { expect, test } from 'vitest'
import { findFormat, formatOf, isJeson, searchedExtensions } from './known-formats.js'

test.each([
  ['app.jes', 'JESON'],
  ['app.JSONC', 'JSON5'],
  ['app.json.yml', 'YAML'],
  ['.yaml', 'YAML'],
  ['https://example.test/app.hjson', 'Hjson'],
  ['app.yaml/settings', undefined],
  ['app.yaml\\settings', undefined],
  ['app.conf', undefined],
])('%s is in the format %s', (name, format) => {
  expect(findFormat(name)?.name).toBe(format)
})

test('a name that tells no format means JESON, and JSON is read as JESON', () => {
  const names = ['app', 'app.conf', 'app.json', 'app.yaml', 'app.toml']
  expect(names.map((name) => isJeson(formatOf(name)))).toEqual([true, true, true, false, false])
})

test('a parser in formats replaces the built-in one, and its files are searched for', () => {
  const options = { formats: { '.toml': () => ({}), '.json': () => ({}) } }
  expect(isJeson(formatOf('app.JSON', options))).toBe(false)
  expect(searchedExtensions(options)).toEqual(['.jes', '.json', '.toml'])
})
