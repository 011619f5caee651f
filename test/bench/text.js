import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import Hjson from 'hjson'
import { parse, stringify } from 'jeson'
import jsYaml from 'js-yaml'
import JSON5 from 'json5'
import { parse as parseJsonc } from 'jsonc-parser'
import * as toml from 'smol-toml'
import YAML from 'yaml'
import { inputs } from './inputs.js'
import { inProcess, median, rounded, table, target, timeEach } from './measure.js'

/** As read from a file: one flat string, and not the pieces that a writer joined. */
const asRead = (text) => Buffer.from(text).toString()

// TOML has no null, so smol-toml reads the data without those entries.
const withoutNulls = (data) => JSON.parse(JSON.stringify(data, (_, value) => value ?? undefined))
const comparable = (data) =>
  JSON.parse(JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? Number(value) : value)))

export async function parsing() {
  const results = []
  for (const [input, data] of inputs()) {
    const json = JSON.stringify(data, null, 2)
    const readers = {
      'JSON.parse': [JSON.parse, json],
      jeson: [parse, stringify(data)],
      'jsonc-parser': [parseJsonc, json],
      'smol-toml': [
        (text) => toml.parse(text, { integersAsBigInt: 'asNeeded' }),
        toml.stringify(withoutNulls(data)),
        withoutNulls(data),
      ],
      // Its strings of several lines would lose their carriage returns.
      hjson: [Hjson.parse, Hjson.stringify(data, { multiline: 'off' })],
      json5: [JSON5.parse, JSON5.stringify(data, null, 2)],
      'js-yaml': [jsYaml.load, jsYaml.dump(data)],
    }
    const works = Object.entries(readers).map(([name, [read, written, expected = data]]) => {
      const text = asRead(written)
      assert.ok(isDeepStrictEqual(comparable(read(text)), expected), `${name} agrees on ${input}`)
      return [name, () => read(text)]
    })
    results.push([
      `${input}, ${rounded(Buffer.byteLength(readers.jeson[1]) / 1000)} KB`,
      await timeEach(Object.fromEntries(works)),
    ])
  }
  const names = Object.keys(results[0][1]).slice(1)
  const row = ([input, times]) => [
    input,
    `${rounded(times['JSON.parse'])} ms`,
    ...names.map((name) => `${rounded(times[name] / times['JSON.parse'])}×`),
  ]
  table('Parsing, as a multiple of JSON.parse', [['Input', 'JSON.parse', ...names], ...results.map(row)])
  for (const [input, { jeson, 'JSON.parse': builtIn, ...peers }] of results) {
    target(`${input} against JSON.parse`, jeson / builtIn, 3)
    target(`${input} against the best peer`, jeson / Math.min(...Object.values(peers)), 0.5)
  }
}

export function references() {
  const results = Object.entries({ '10 KB': 1e4, '100 KB': 1e5, '1 MB': 1e6 }).map(([name, size]) => {
    const runs = [0, 1, 2].map(() => inProcess('references-child.js', [`${size}`]))
    const [json, parse, load] = ['json', 'parse', 'load'].map((work) => median(runs.map((run) => run[work])))
    return { name, json, parse, load }
  })
  const row = ({ name, json, parse, load }) => [
    name,
    `${rounded(json)} ms`,
    `${rounded(parse)} ms, ${rounded(parse / json)}×`,
    `${rounded(load)} ms`,
  ]
  table('Parsing with references', [['Input', 'JSON.parse', 'parse', 'A whole load'], ...results.map(row)])
  target('100 KB against JSON.parse', results[1].parse / results[1].json, 5)
  target('1 MB against JSON.parse', results[2].parse / results[2].json, 5)
  for (const [small, large] of [results.slice(0, 2), results.slice(1)]) {
    for (const work of ['parse', 'load'])
      target(`${work}, ${large.name} against ${small.name}`, large[work] / small[work], 12)
  }
}

export async function writing() {
  const results = []
  for (const [input, data] of inputs()) {
    const writers = {
      jeson: () => stringify(data),
      json5: () => JSON5.stringify(data, null, 2),
      yaml: () => YAML.stringify(data),
    }
    for (const [name, read] of Object.entries({ jeson: parse, json5: JSON5.parse, yaml: YAML.parse }))
      assert.deepEqual(read(writers[name]()), data)
    results.push([input, await timeEach(writers, 7)])
  }
  const row = ([input, { jeson, json5, yaml }]) => [
    input,
    `${rounded(jeson)} ms`,
    `${rounded(json5 / jeson)}×`,
    `${rounded(yaml / jeson)}×`,
  ]
  table('Writing, as a multiple of stringify', [['Input', 'jeson', 'json5', 'yaml'], ...results.map(row)])
  for (const [input, { jeson, json5, yaml }] of results)
    target(`${input} against the best peer`, jeson / Math.min(json5, yaml), 1)
}
