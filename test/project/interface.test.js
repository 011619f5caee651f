import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, installedProject, node, project, script, typeErrors } from '../support/index.js'

const sourcesIn = (folder) =>
  fs
    .readdirSync(path.join(checkout, folder), { recursive: true })
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .map((name) => ({ name, text: fs.readFileSync(path.join(checkout, folder, name), 'utf8') }))

// A name that is listed here is kept for good.
const core = {
  values: 'JesonError edit format parse parseStream stringify visit',
  types: 'Diagnostic JesonValue ParseOptions StreamOptions StringifyOptions Visitor',
}
const entries = {
  'jeson/core': { folder: 'core', ...core },
  jeson: {
    folder: 'loader',
    values: `${core.values} defineConfig loadConfig loadConfigSync watchConfig`,
    types:
      'ConfigFile ConfigOf ConfigWatcher Explanation LoadOptions LoadResult LoadedConfig RemoteSource WatchOptions WatchResult',
  },
  'jeson/node-config': { folder: 'loader', values: 'nodeConfig', types: '' },
  'jeson/sops': { folder: 'loader', values: 'sops', types: '' },
  'jeson/remote': { folder: 'remote', values: 'fromEtcd fromUrl', types: 'RemoteSource' },
  'jeson/forms': { folder: 'forms', values: 'showAlert valuesSchema', types: 'JesonAlertElement JesonFormElement' },
  'jeson/schema': {
    folder: 'forms',
    file: 'schema',
    values:
      'AutocapitalizationType AutocorrectionType ClearButtonMode KeyboardType ReturnKeyType TextAlignment alertDefinition byteSize duration formTemplate inputAttributes namedEnum restartOnly secret',
    types: 'AlertDefinition FormField FormTemplate Secret TextField',
  },
}

describe.each(Object.keys(entries))('%s', (entry) => {
  const { folder, file = 'index', values, types } = entries[entry]

  test('exports exactly these names', async () => {
    expect(Object.keys(await import(entry)).sort()).toEqual(values.split(' ').sort())
    if (types === '') return
    const index = fs.readFileSync(path.join(checkout, `packages/${folder}/src/${file}.ts`), 'utf8')
    const listed = [...index.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, names]) =>
      names.match(/(?!type\b)\b\w+/g),
    )
    expect(listed.filter((name) => !values.split(' ').includes(name)).sort()).toEqual(types.split(' ').sort())
  })

  test('has a doc comment on each', () => {
    const declarations = sourcesIn('dist/types')
      .map(({ text }) => text)
      .join('\n')
    const isDocumented = (name) => new RegExp(`\\*/\\nexport (declare )?\\w+ ${name}\\b`).test(declarations)
    expect(
      `${values} ${types}`
        .trim()
        .split(' ')
        .filter((name) => !isDocumented(name)),
    ).toEqual([])
  })
})

test('the entries share one error class', async () => {
  const [main, inCore, { namedEnum }] = await Promise.all([
    import('jeson'),
    import('jeson/core'),
    import('jeson/schema'),
  ])
  expect(main.JesonError).toBe(inCore.JesonError)
  expect(() => namedEnum(null)).toThrow(main.JesonError)
  expect([main.JesonError.name, new main.JesonError([]).name]).toEqual(['JesonError', 'JesonError'])
})

test('the types are as promised', () => {
  const valibot = `import { loadConfigSync } from 'jeson'
    import * as v from 'valibot'
    const { port } = loadConfigSync({ schema: v.object({ port: v.number() }) }).config
    // @ts-expect-error
    port satisfies string`
  expect(
    typeErrors(
      installedProject({
        'types.ts': fs.readFileSync(path.join(checkout, 'test/project/types.ts')),
        'valibot.ts': valibot,
      }),
    ),
  ).toBe('')
})

test('loading a config loads no dependency, and not the stream reader', () => {
  const hook =
    "export function load(url, context, next) { if (url.startsWith('file:')) process._rawDebug(url.split('/').pop()); return next(url, context) }"
  const { stdout, stderr } = script(`import { createRequire, register } from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)})
    const { loadConfig } = await import('jeson')
    await loadConfig({ cwd: ${JSON.stringify(project({ 'app.jes': 'a = 1' }))} })
    console.log(Object.keys(createRequire(import.meta.url).cache))`)
  expect({ stdout, stderr }).toEqual({ stdout: '[]\n', stderr: 'index.js\ncore-parts.js\n' })
})

test.each([
  ['await loadConfig()', 'module'],
  ['await watchConfig()', 'module'],
  ['loadConfigSync()', 'module'],
  ['loadConfigSync()', 'commonjs'],
  ['loadConfigSync({ nmae: 1 })', 'commonjs'],
  ["parse('a = 30s')", 'module'],
])('an uncaught error from %s in a %s shows the report and a readable stack', (call, type) => {
  const names = '{ loadConfig, loadConfigSync, parse, watchConfig }'
  const head = type === 'module' ? `import ${names} from 'jeson'` : `const ${names} = require('jeson')`
  const main = `${head}\n${type === 'module' ? 'async ' : ''}function start() {\n  ${call}\n}\nstart()\n`
  const cwd = installedProject({ 'package.json': `{ "type": "${type}" }`, 'app.jes': 'a = 30s\n', 'main.js': main })
  const [aboveReport, report] = node(['main.js'], { cwd }).stderr.split(/^JesonError: /m)
  expect([call, 'throw error;']).toContain(aboveReport.split('\n')[1].trim())
  expect(report).toMatch(/30s is not a number|Did you mean 'name'/)
  expect(report.match(/^ +at .*/gm)[0]).toMatch(/at (async )?start .*main\.js:3/)
})

test('require gives the same classes as import, and a CommonJS build where it cannot load those', () => {
  const text = `import { createRequire } from 'node:module'
    import { JesonError } from 'jeson'
    const { JesonError: required, parse } = createRequire(import.meta.url)('jeson')
    console.log(required === JesonError, parse('a = 1 b = a').b)`
  expect(script(text).stdout).toBe('true 1\n')
  expect(script(text, { flags: ['--no-experimental-require-module'] }).stdout).toBe('false 1\n')
})

test('the packages that are built in have their licences with them', () => {
  const notices = fs.readFileSync(path.join(checkout, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8')
  for (const name of ['cosmiconfig', 'dotenv', 'chokidar', 'toml-eslint-parser'])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n\\w`, 'm'))
})

test.each(['vite', 'webpack', 'esbuild'])('jeson/%s is one default export, which require gives too', async (name) => {
  const [imported, required] = [await import(`jeson/${name}`), createRequire(import.meta.url)(`jeson/${name}`)]
  expect([Object.keys(imported), required]).toEqual([['default'], imported.default])
})

test('an edge worker gets the build that needs nothing of Node', () => {
  const text = `import { loadConfig } from 'jeson'
    const { stdout } = process
    for (const name of ['process', 'Buffer', 'setImmediate']) delete globalThis[name]
    stdout.write(JSON.stringify((await loadConfig({ files: [{ name: 'a.jes', text: 'a = env.A ?? 1' }] })).config))
    stdout.write(await loadConfig().catch((error) => error.message))`
  for (const condition of ['workerd', 'edge-light'])
    expect(script(text, { flags: ['-C', condition] }).stdout).toMatch(/^\{"a":1\}.*no disk/)
})

test('the package unpacks to about 3 MB, and a stack through it has names', () => {
  const [{ unpackedSize }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { cwd: checkout, stdio: 'pipe' }),
  )
  expect(unpackedSize).toBeLessThan(3.25e6)
  const { stdout } = script(`import { loadConfigSync } from 'jeson'
    loadConfigSync({ files: [{ name: 'a.txt', text: '' }], formats: { '.txt': () => console.log(new Error().stack) } })
    loadConfigSync({ files: [{ name: 'a.jes', text: 'a = b' }], host: { get b() { console.log(new Error().stack) } } })`)
  expect(stdout).toMatch(/at parseFile .*index\.js/)
  expect(stdout).toMatch(/at Lookup\.\w+ .*core-parts\.js/)
  expect(stdout).not.toMatch(/at (new )?[\w$]{1,2}[. ]/)
})

test('no Unicode property is expanded while the package loads', () => {
  for (const name of ['index.js', 'core-parts.js', 'schema.js'])
    expect(fs.readFileSync(path.join(checkout, 'dist', name), 'utf8').match(/.{20}(?<!\\)\\p\{.{20}/g), name).toBeNull()
})
