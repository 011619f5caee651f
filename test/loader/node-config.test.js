// `jeson/node-config`, held to the real `config` package over generated folders and variables.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { loadConfigSync } from 'jeson'
import { nodeConfig } from 'jeson/node-config'
import yaml from 'js-yaml'
import * as toml from 'smol-toml'
import { expect, test } from 'vitest'
import { installedProject, node, project, refusal, script, write } from '../support/index.js'
import { caseCount, isWindows } from '../support/platform.js'

const key = fc.constantFrom('a', 'b', 'c', 'max_size')
const scalar = fc.constantFrom(null, true, false, 0, 80, -1.5, '', 'text', '80', 'true', 'null', 'a: b', 'é')
const treeOf = (leaf, depth = 2) =>
  fc.dictionary(key, depth === 0 ? leaf : fc.oneof(leaf, treeOf(leaf, depth - 1)), {
    maxKeys: 3,
    noNullPrototype: true,
  })
const settings = treeOf(fc.oneof(scalar, fc.array(scalar, { maxLength: 2 })))
const named = (__name, __format) => ({ __name, __format })
const variableMap = treeOf(
  fc.constantFrom('V1', 'V2', named('J', 'json'), named('N', 'number'), named('B', 'boolean'), named('Y', 'yaml')),
)
const oneOf = (...values) => fc.constantFrom(undefined, ...values)

const BASES =
  'default development test eu local local-test local-eu local-development web web-test web.example web.example-test'
const fileName = fc
  .tuple(
    fc.constantFrom('config', 'config', 'more'),
    fc.constantFrom(...BASES.split(' ')),
    fc.constantFrom('', '', '-1'),
    fc.constantFrom('json', 'json5', 'toml', 'yaml', 'yml'),
  )
  .map(([folder, base, instance, extension]) => `${folder}/${base}${instance}.${extension}`)
const deployment = fc.record({
  files: fc.dictionary(fileName, settings, { minKeys: 25, maxKeys: 40 }),
  map: fc.tuple(fc.constantFrom('config', 'more'), fc.constantFrom('json', 'toml', 'yaml'), variableMap),
  env: fc.record({
    NODE_ENV: oneOf('test', 'local', 'test,eu', 'web', 'default', ''),
    NODE_CONFIG_ENV: oneOf(undefined, 'eu', 'eu,test'),
    NODE_CONFIG_DIR: oneOf(
      ...[
        ['./config', 'more'],
        ['more', 'none', 'config'],
      ].map((each) => each.join(path.delimiter)),
    ),
    NODE_APP_INSTANCE: oneOf('1'),
    HOST: oneOf('web'),
    HOSTNAME: oneOf('web.example'),
    NODE_CONFIG: fc.option(
      settings.map((each) => JSON.stringify(each)),
      { nil: undefined, freq: 2 },
    ),
    V1: oneOf('80', 'false', 'a,b', '{ "a": 1 }'),
    V2: oneOf('', 'null', 'text'),
    J: oneOf('80', '"80"', 'null', '[1]', '{"b":{"a":1}}', "{a: 'x',}"),
    N: oneOf('1e3', '010', ' 5 '),
    B: oneOf('true', 'TRUE', '1', 'false'),
    Y: oneOf('- 1', 'a: x', 'text'),
  }),
})

function textOf(name, value) {
  if (name.includes('.json')) return JSON.stringify(value)
  // TOML has no null.
  return name.endsWith('.toml')
    ? toml.stringify(JSON.parse(JSON.stringify(value), (_, part) => part ?? 0))
    : yaml.dump(value)
}

/** node-config loads as it is imported, so each case imports it anew. */
const PEERS = `import fs from 'node:fs'
  import { createRequire } from 'node:module'
  import { pathToFileURL } from 'node:url'
  const require = createRequire(import.meta.url)
  const [three, five] = [require.resolve('config-3'), new URL('config.mjs', pathToFileURL(require.resolve('config')))]
  const results = []
  for (const [index, { cwd, env }] of JSON.parse(fs.readFileSync(0)).entries()) {
    process.chdir(cwd)
    process.env = { ...env, NODE_CONFIG_DIR: env.NODE_CONFIG_DIR ?? './config' }
    delete require.cache[three]
    results.push([require(three), (await import(five + '?' + index)).default])
  }
  console.log(JSON.stringify(results))`

test('gives what node-config 3 and 5 give', () => {
  const root = installedProject()
  const cases = fc
    .sample(deployment, { seed: 20, numRuns: caseCount(120) })
    .map(({ files, map: [folder, extension, map], env }, index) => {
      const cwd = path.join(root, `${index}`)
      // Each file leaves its name, so that any two that change places show.
      const marked = Object.entries(files).map(([name, value], count) => [
        name,
        { ...value, last: name, [`of${count % 5}`]: name },
      ])
      for (const [name, value] of [...marked, [`${folder}/custom-environment-variables.${extension}`, map]])
        write(cwd, { [name]: textOf(name, value) })
      return { cwd, env: JSON.parse(JSON.stringify(env)) }
    })
  const { stdout, stderr } = script(PEERS, { input: JSON.stringify(cases) })
  expect(stdout, stderr).not.toBe('')
  for (const [index, [three, five]] of JSON.parse(stdout).entries()) {
    const { cwd, env } = cases[index]
    const { config } = loadConfigSync({ ...nodeConfig({ env }), cwd, strict: true, onWarning() {} })
    expect(config, `${index} ${JSON.stringify(env)}`).toEqual(five)
    // The two disagree on where an instance's file stands among files of other extensions.
    if (!env.NODE_APP_INSTANCE) expect(config).toEqual(three)
  }
})

test.skipIf(isWindows)('a file that has two names through a link stands where node-config has it', () => {
  const names = ['default', 'production', 'web', 'local']
  const cases = names.flatMap((link) =>
    names
      .filter((target) => target !== link)
      .map((target) => {
        // Each pair of files has a key of its own, so that any two that change places show.
        const textOf = (name) => JSON.stringify(Object.fromEntries(names.map((other) => [[name, other].sort(), name])))
        const files = names.filter((name) => name !== link).map((name) => [`config/${name}.json`, textOf(name)])
        const cwd = project(Object.fromEntries(files))
        fs.symlinkSync(`${target}.json`, path.join(cwd, `config/${link}.json`))
        return { cwd, env: { NODE_ENV: 'production', HOST: 'web' } }
      }),
  )
  const { stdout, stderr } = script(PEERS, { input: JSON.stringify(cases) })
  expect(stdout, stderr).not.toBe('')
  const loaded = cases.map(({ cwd, env }) => loadConfigSync({ ...nodeConfig({ env }), cwd }).config)
  expect(loaded.map((config) => [config, config])).toEqual(JSON.parse(stdout))
})

test.each(['default.js', 'local.cjs', 'development.ts', 'default.coffee', 'custom-environment-variables.js'])(
  '%s is an error that names it',
  (name) => {
    const { diagnostics } = refusal(
      { 'config/default.json': '{}', [`config/${name}`]: 'throw 1' },
      nodeConfig({ env: {} }),
    )
    expect(diagnostics).toMatchObject([{ code: 'format-error', origin: path.join('config', name) }])
  },
)

test('NODE_CONFIG is a variable in reports, and is refused if it is malformed', () => {
  const cwd = project({ 'settings/default.json': '{ "a": 1 }', 'settings/local.jes': 'b = a' })
  const read = (NODE_CONFIG) => loadConfigSync({ ...nodeConfig({ dir: 'settings', env: { NODE_CONFIG } }), cwd })
  expect([read('{"a":2}').config, read('{"a":2}').explain('a').source.name]).toEqual([
    { a: 2, b: 2 },
    'NODE_CONFIG (environment)',
  ])
  for (const text of ['{"a":', '[1]'])
    expect(() => read(text)).toThrow(/^NODE_CONFIG \(environment\) +expected a dictionary/)
})

test('arguments count as they do for node-config', () => {
  const cwd = installedProject({
    'c/test.json': '{ "a": 1, "b": 1, "c": 1, "d": 1 }',
    'c/custom-environment-variables.json': '{ "d": "D" }',
    'main.cjs': "console.log(require('jeson').loadConfigSync(require('jeson/node-config').nodeConfig()).config)",
  })
  const args = ['main.cjs', '--NODE_ENV=test', '--NODE_CONFIG_DIR=c', '--NODE_CONFIG={"c":3,"d":3}']
  const env = { NODE_ENV: 'other', NODE_CONFIG: '{"b":2,"c":2}', D: 'x' }
  expect(node(args, { cwd, env }).stdout).toBe("{ a: 1, b: 2, c: 3, d: 'x' }\n")
})
