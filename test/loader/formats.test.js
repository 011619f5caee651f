// Which format a name means, and the formats that only look like JESON.
import { loadConfig } from 'jeson'
import { nodeConfig } from 'jeson/node-config'
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { load, places, refusal } from '../support/index.js'

// Each text looks like JESON, and means something else in its own format.
const LOOKALIKES = [
  ['a.hjson', 'host: 1\nname: host'],
  ['a.HJSON', 'sum: 1 + 2'],
  ['a.cson', 'yes: 1\nready: yes'],
  ['a.hocon', 'host = 1\nname = host'],
  ['a.hcl', 'rule { a = 1 }\nrule { a = 2 }'],
  ['a.jsonnet', '{ a: { b: 1 } + { c: 2 }, self: { a: 0 }, d: self.a }'],
  ['a.cue', 'int: 1\nport: int'],
  ['a.coffee', 'a = 1'],
  ['a.tsx', 'a = 1'],
]

test.each(LOOKALIKES)('%s is refused in files, in $extends and as a remote text', async (name, text) => {
  const files = { [name]: text, 'b.jes': `$extends = '${name}'` }
  for (const first of [name, 'b.jes'])
    expect(places(refusal(files, { files: [first] }).diagnostics)).toEqual([`format-error ${name}`])
  await expect(loadConfig({ files: [], remote: [{ name, read: async () => text }] })).rejects.toThrow('not JESON')
})

test.each(['a.hjson', 'a.cson', 'a.hocon', 'a.jsonnet'])('%s loads if it is plain JSON', (name) => {
  expect(load({ [name]: '{ "a": [1] }' }, { files: [name] }).config).toEqual({ a: [1] })
})

test.each(['a.conf', 'a.cfg', 'a.config', 'a.txt', 'a', 'a.json.example', 'a.hjson.jes'])('%s is JESON', (name) => {
  expect(load({ [name]: 'a = 1\nb = a' }, { files: [name] }).config).toEqual({ a: 1, b: 1 })
})

test('nodeConfig refuses Hjson until formats has a parser, whichever option comes first', () => {
  const files = { 'config/default.hjson': 'host: 1\nname: host' }
  expect(refusal(files, nodeConfig({ env: {} })).message).toContain('.hjson files are not JESON')
  const formats = { '.hjson': (text) => ({ length: text.length }) }
  expect(load(files, { formats, ...nodeConfig({ env: {} }) }).config).toEqual({ length: 18 })
})

test('a parser in formats reads a file whose whole name is its extension', () => {
  const formats = { '.env': (text) => Object.fromEntries([text.split('=')]) }
  expect(load({ '.env': 'A=1.10' }, { files: ['.env'], formats }).config).toEqual({ A: '1.10' })
})

test.each([[() => 'hunter2'], [async () => ({})]])('a parser must give a dictionary or an array', (parse) => {
  const { message } = refusal({ 'a.x': '' }, { files: ['a.x'], formats: { '.x': parse } })
  expect(message).toMatch(/^a\.x +this \.x text is a single value(?!.*hunter2)/s)
})

test('convert and fmt do not take Hjson for JESON', () => {
  const { jeson } = inProject({ 'a.hjson': 'host: 1\nname: host', 'b.hjson': '{ "a": { "b": [1] } }' })
  for (const call of ['convert a.hjson', 'fmt a.hjson'])
    expect(jeson(call)).toMatchObject({ status: 1, stderr: expect.stringContaining('not JESON') })
  expect(JSON.parse(jeson('convert b.hjson --to json').stdout)).toEqual({ a: { b: [1] } })
})
