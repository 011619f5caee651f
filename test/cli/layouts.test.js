// A definition in the layouts of real projects, and `jeson schema` against the loader.
import fs from 'node:fs'
import path from 'node:path'
import Ajv from 'ajv/dist/2020.js'
import { loadConfigSync } from 'jeson'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'

const importing = (specifier) => `import { port } from '${specifier}'\nexport default { files: [], defaults: { port } }`
const PATHS = '{ // a comment\n"compilerOptions": { "paths": { "@/*": ["./gone/*", "./src/*"] }, }, '

test.each([
  [
    'a CommonJS package whose exports Node cannot list',
    {
      'jeson.config.ts': importing('old'),
      'node_modules/old/package.json': '{}',
      'node_modules/old/index.js':
        '(function (target) { target.exports = Object.assign(() => {}, { port: 1 }) })(module)',
    },
  ],
  [
    'paths in a referenced tsconfig',
    {
      'jeson.config.ts': importing('@/port'),
      'tsconfig.json':
        '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "extends": "./tsconfig.base" }',
      'tsconfig.base.json': `${PATHS}}`,
    },
  ],
  ['paths in a jsconfig', { 'jeson.config.js': importing('@/port'), 'jsconfig.json': `${PATHS}}` }],
  [
    'paths in a generated folder, as under Nuxt',
    {
      'jeson.config.ts': importing('~~/src/port'),
      'tsconfig.json': '{ "references": [{ "path": "./.nuxt/tsconfig.app.json" }] }',
      '.nuxt/tsconfig.app.json': '{ "compilerOptions": { "paths": { "~~/*": ["../*"] } } }',
    },
  ],
  [
    'a default export that was compiled to CommonJS',
    {
      'package.json': '{}',
      'jeson.config.js':
        "Object.defineProperty(exports, '__esModule', { value: true })\nexports.default = { files: [], defaults: { port: 1 } }",
    },
  ],
  [
    'a tsconfig whose extends is not there yet',
    { 'jeson.config.ts': importing('@/port'), 'tsconfig.json': `${PATHS}"extends": "./.svelte-kit/tsconfig.json" }` },
  ],
  [
    "such a tsconfig in an import's folder",
    { 'jeson.config.ts': importing('./src/port'), 'src/tsconfig.json': '{ "extends": "@tsconfig/gone" }' },
  ],
])('a definition loads with %s', (_, files) => {
  const { jeson } = inProject({ 'src/port.ts': 'export const port: number = 1', ...files })
  expect(jeson('print')).toEqual({ status: 0, stdout: 'port = 1\n', stderr: '' })
})

test('an alias from a tsconfig that is not there yet is an error that says so', () => {
  const { jeson } = inProject({
    'jeson.config.ts': importing('$lib/port'),
    'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }',
  })
  expect(jeson('print').stderr).toMatch(
    /jeson\.config\.ts:1:.*names '\.\/\.svelte-kit\/tsconfig\.json', which is not there yet/,
  )
})

test('jeson schema finds a zod that only a shared package has', () => {
  const { cwd, jeson } = inProject({
    'jeson.config.ts': "export { default } from './shared/index.js'",
    'shared/index.js': "import { z } from 'zod/mini'\nexport default { schema: z.object({ port: z.int() }) }",
    'shared/node_modules/.keep': '',
  })
  fs.renameSync(path.join(cwd, 'node_modules/zod'), path.join(cwd, 'shared/node_modules/zod'))
  expect(JSON.parse(jeson('schema').stdout).required).toEqual(['port'])
})

const NAMED = "z.strictObject({ a: z.int(), b: z.int() }).meta({ id: 'Pair' })"
test.each([
  [NAMED, { a: 1, b: 2 }],
  ['z.union([z.strictObject({ a: z.int() }), z.strictObject({ b: z.int() })])', { a: 1 }],
  ['z.record(z.string().regex(/^[a-z]+$/), z.int())', { a: 1 }],
  [
    `((pair) => z.strictObject({ a: pair, list: z.array(pair) }))(${NAMED.replace('Pair', 'Shared')})`,
    { a: { a: 1, b: 2 }, list: [] },
  ],
  [
    '(() => { const tree = z.strictObject({ a: z.int(), get list() { return z.array(tree) } }); return tree })()',
    { a: 1, list: [] },
  ],
  [
    "z.strictObject({ a: z.int() }).meta({ id: 'A' }).and(z.strictObject({ b: z.int() }).meta({ id: 'B' }))",
    { a: 1, b: 2 },
  ],
  [
    "z.strictObject({ a: z.int() }).describe('A').and(z.strictObject({ b: z.int() })).and(z.strictObject({ c: z.int() }))",
    { a: 1, b: 2, c: 3 },
  ],
])('jeson schema agrees with the loader on layers for %s', (source, base) => {
  const { jeson } = inProject({ 'jeson.config.js': `import { z } from 'zod'\nexport default { schema: ${source} }` })
  const [whole, partial] = ['schema', 'schema --partial'].map((command) =>
    new Ajv({ strict: false }).compile(JSON.parse(jeson(command).stdout)),
  )
  const schema = new Function('z', `return ${source}`)(z)
  function loads(layer) {
    const files = Object.entries({ 'base.json': base, 'top.json': layer }).map(([name, data]) => ({
      name,
      text: JSON.stringify(data),
    }))
    try {
      return Boolean(loadConfigSync({ files, schema, onWarning() {} }))
    } catch {
      return false
    }
  }
  const own = { $extends: 'base.json', $schema: './schema.json' }
  const layers = [{}, own, { a: 2 }, { a: 'x' }, { a: { a: 2 } }, { X: 1 }, { $extends: 1 }]
  layers.push(
    ...[{ a: 1 }, { a: 1, b: 2 }, { a: 1, list: [] }, { a: 1, list: [], ...own }].map((item) => ({ list: [item] })),
  )
  expect(layers.map((layer) => partial(layer))).toEqual(layers.map(loads))
  expect([whole({ ...base, ...own }), whole({ ...base, X: 1 })]).toEqual([true, false])
})
