// The checks that all plug-ins share, on the one bundler that needs no install.
import { createRequire } from 'node:module'
import path from 'node:path'
import { stringify } from 'jeson'
import jeson from 'jeson/esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { damagedSetup, MARK } from '../support/damage.js'
import { checkout, installedProject, write } from '../support/index.js'
import { definitionOf, LEAKED, LEAKS, layOut } from '../support/leaks.js'

const esbuild = createRequire(path.join(checkout, 'package.json'))('esbuild')

/** Gives a function that builds `main.js` again, and tells what came of it. */
async function bundler(absWorkingDir) {
  const context = await esbuild.context({
    absWorkingDir,
    entryPoints: ['main.js'],
    bundle: true,
    write: false,
    logLevel: 'silent',
    loader: { '.yaml': 'text', '.env': 'text', '': 'text' },
    plugins: [jeson()],
  })
  onTestFinished(() => context.dispose())
  return async () => {
    const { errors, warnings, outputFiles } = await context.rebuild().catch((failure) => failure)
    const texts = (messages) => messages.map(({ text }) => text)
    return { errors: texts(errors), warnings: texts(warnings), code: outputFiles?.[0].text }
  }
}

const main = "import file from './app.jes'\nconsole.log(file)"

test.each(LEAKS.filter(({ as }) => as !== 'address'))('a secret does not get out by $name', async (leak) => {
  const folder = installedProject()
  layOut(folder, leak)
  const built = await (await bundler(path.join(folder, 'web')))()
  expect(built.errors.at(-1)).toMatch(leak.report ?? /:\d.*anybody can read a browser bundle/)
  expect(JSON.stringify(built)).not.toContain(LEAKED)
})

test("a rule's message may read a value that only the running app has", async () => {
  const cwd = installedProject({
    'jeson.config.js': `import { z } from 'zod'
      const error = ({ input }) => 'no port for ' + input.host
      export default { schema: z.object({ host: z.string(), port: z.int() }).refine(({ port }) => port > 0, { error }) }`,
    'main.js': main,
    'app.jes': 'host = env.HOST, port = 0',
  })
  expect((await (await bundler(cwd))()).errors).toEqual([expect.stringContaining('a rule of the schema refuses this')])
})

test("a package's file is bundled, and is checked for secrets by the definition of the file that extends it", async () => {
  const cwd = installedProject({
    'main.js': "import file from 'settings/app.jes'\nconsole.log(file)",
    'node_modules/settings/package.json': '{ "type": "module" }',
    'node_modules/settings/jeson.config.js': definitionOf({}),
    'node_modules/settings/app.jes': "$extends = '@acme/db/base.jes'",
    'node_modules/@acme/db/base.jes': 'port = 1001',
  })
  const build = await bundler(cwd)
  expect(await build()).toMatchObject({ errors: [], code: expect.stringContaining('port = 1001') })
  write(cwd, { 'node_modules/@acme/db/base.jes': `port = 1, token = '${LEAKED}'` })
  expect((await build()).errors).toEqual([expect.stringMatching(/base\.jes:1:19.*anybody can read a browser bundle/)])
})

test('a fallback is checked', async () => {
  const cwd = installedProject({
    'jeson.config.js': definitionOf({}),
    'main.js': main,
    'app.jes': "port = env.PORT ?? 'eighty'",
  })
  const build = await bundler(cwd)
  expect((await build()).errors).toEqual([expect.stringMatching(/^app\.jes:1:20 .*expected an integer/)])
  write(cwd, { 'app.jes': 'port = env.PORT ?? 80' })
  expect((await build()).errors).toEqual([])
})

test.each([
  ['throws', "throw new Error('no vault')", /no vault/],
  ['exits', 'process.exit(0)', /process\.exit\(0\)/],
])('a definition that %s fails the build until it is mended', async (_, code, report) => {
  const cwd = installedProject({ 'jeson.config.js': code, 'main.js': main, 'app.jes': `token = '${LEAKED}` })
  const build = await bundler(cwd)
  expect((await build()).errors).toEqual([expect.stringMatching(report)])
  write(cwd, { 'jeson.config.js': definitionOf({}), 'app.jes': 'port = 1' })
  expect((await build()).errors).toEqual([])
})

test('with random schemas and random damage, no secret is in a bundle or in a report', async () => {
  const seeds = Array.from({ length: 45 }, (_, index) => index + 1)
  const setups = seeds.map((seed) => damagedSetup(seed, stringify))
  const definitions = setups.map(({ source }, index) => `{ cwd: '${seeds[index]}', schema: ${source} }`)
  const cwd = installedProject()
  const tally = { built: 0, refused: 0 }
  const build = await bundler(cwd)
  // Several to a definition file, since starting one takes longer than a build.
  for (const [index, { files }] of setups.entries()) {
    const group = `group-${Math.floor(index / 15)}`
    if (index % 15 === 0) {
      const imports = "import { secret } from 'jeson/schema'\nimport { z } from 'zod'"
      write(cwd, {
        [`${group}/jeson.config.js`]: `${imports}\nexport default [${definitions.slice(index, index + 15)}]`,
      })
    }
    write(path.join(cwd, group, `${seeds[index]}`), files)
    for (const name of Object.keys(files)) {
      write(cwd, { 'main.js': main.replace('app.jes', `${group}/${seeds[index]}/${name}`) })
      const built = await build()
      // These two are masked in reports, but may be bundled: a URL that the schema does not mark, and a name of the host's.
      const isAllowed = name.endsWith('.jes') && (files[name].startsWith('second =') || !/['"]hunter/.test(files[name]))
      const checked = isAllowed ? { ...built, code: '' } : built
      expect(JSON.stringify(checked), `seed ${seeds[index]}: ${JSON.stringify(files)}`).not.toContain(MARK)
      tally[built.code ? 'built' : 'refused']++
    }
  }
  expect(Math.min(tally.built, tally.refused)).toBeGreaterThan(3)
})

test.each(['ts', 'js', 'mjs'])(
  'a rebuild takes up a change to a schema.%s that the definition imports',
  async (ending) => {
    const schemaOf = (keys) => ({
      [`schema.${ending}`]: `import { z } from 'zod'\nexport const schema = z.strictObject({ ${keys} })`,
    })
    const cwd = installedProject({
      [`jeson.config.${ending}`]: `import { schema } from './schema.${ending}'\nexport default { schema }`,
      'main.js': main,
      'app.jes': 'a = 1',
      ...schemaOf('a: z.int()'),
    })
    const build = await bundler(cwd)
    expect((await build()).errors).toEqual([])
    write(cwd, { 'app.jes': 'a = 1, b = 2' })
    expect((await build()).errors).toEqual([expect.stringContaining('b: ')])
    write(cwd, schemaOf('a: z.int(), b: z.int()'))
    expect((await build()).errors).toEqual([])
  },
)

test('each build prints a warning once, though two imports lead to it', async () => {
  const cwd = installedProject({
    'jeson.config.js': definitionOf({}),
    'main.js': `${main}\nimport './app.production.jes'`,
    'app.jes': 'prot = 1',
    'app.production.jes': '',
  })
  const build = await bundler(cwd)
  for (const _ of [1, 2]) expect((await build()).warnings).toEqual([expect.stringMatching(/^app\.jes:1:1 .*port/)])
})

test("with no definition, the parser's warnings are printed", async () => {
  const build = await bundler(installedProject({ 'main.js': main, 'app.jes': 'a = 1\na = 2' }))
  expect((await build()).warnings).toEqual([expect.stringMatching(/^app\.jes:2:1 /)])
})
