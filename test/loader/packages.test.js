// `$extends` with a package's file. Node's own resolver says which file is right.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadConfigSync } from 'jeson'
import { describe, expect, test } from 'vitest'
import { failure, load, node, project, refusal, until, write } from '../support/index.js'
import { native } from '../support/platform.js'
import { relink, version, watching } from '../watch/watching.js'

const json = JSON.stringify
const DB = 'node_modules/@acme/db'
const extending = (name) => `$extends = '${name}'\n`

function link(root, name, target) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
  fs.symlinkSync(path.join(root, target), path.join(root, name))
}

/** For each name, the file that jeson reads and the one that `import` would, or `null`. */
function bothAnswers(root, folder, names) {
  const cwd = path.join(root, folder)
  write(cwd, {
    'names.json': json(names),
    'resolve.mjs': `import fs from 'node:fs'
      const found = (name) => { try { const url = import.meta.resolve(name); return fs.statSync(new URL(url)).isFile() ? url : null } catch { return null } }
      console.log(JSON.stringify(JSON.parse(fs.readFileSync('names.json', 'utf8')).map(found)))`,
  })
  const urls = JSON.parse(node(['--no-deprecation', 'resolve.mjs'], { cwd }).stdout)
  const ours = (name) => {
    write(cwd, { 'app.jes': extending(name) })
    try {
      return loadConfigSync({ cwd, files: ['app.jes'], env: {} }).files[0]
    } catch (error) {
      expect(error.diagnostics).toMatchObject([{ origin: 'app.jes:1:12' }])
      return null
    }
  }
  return {
    jeson: Object.fromEntries(names.map((name) => [name, ours(name)])),
    node: Object.fromEntries(names.map((name, index) => [name, urls[index] && fileURLToPath(urls[index])])),
  }
}

describe('finds the file that Node does', () => {
  const FILES = ['a.jes', 'b.jes', 'x/a.jes', 'x/b.jes', 'x/x/a.jes']
  const filesIn = (folder) => Object.fromEntries(FILES.map((file) => [`${folder}/${file}`, 'a = 1\n']))

  test('through seeded exports', () => {
    let seed = 1
    const pick = (choices) => {
      seed = (seed * 48271) % 2147483647
      return choices[seed % choices.length]
    }
    const some = (make) => Array.from({ length: pick([0, 1, 2, 3, 4]) }, make)
    const texts = ['./a.jes', './b.jes', './*', './x/*', './*.jes', './x/*.jes', './*/*.jes', './gone.jes']
    const invalid = [null, 1, 'a.jes', '../p0/a.jes', './x/../a.jes', './node_modules/a.jes']
    const conditions = ['node', 'import', 'require', 'browser', 'types', 'default']
    const target = (depth) =>
      pick([
        () => pick(texts),
        () => pick(texts),
        () => pick(texts),
        () => pick(invalid),
        () => (depth > 2 ? null : some(() => target(depth + 1))),
        () => (depth > 2 ? null : Object.fromEntries(some(() => [pick(conditions), target(depth + 1)]))),
      ])()
    const keys = ['.', './a.jes', './a', './*', './*', './*.jes', './x/*', './x/*.jes', './a*', './*/*', './x/']
    const packages = Array.from({ length: 120 }, (_, index) => `p${index}`)
    const root = project()
    for (const name of packages) {
      const exports = pick([true, true, true, false])
        ? Object.fromEntries(some(() => [pick(keys), target(0)]))
        : target(0)
      write(root, { ...filesIn(`node_modules/${name}`), [`node_modules/${name}/package.json`]: json({ exports }) })
    }
    const subpaths = ['', '/a', '/x', '/a.jes', '/x/a.jes', '/x/b', '/x/../a.jes']
    const answers = bothAnswers(
      root,
      '.',
      packages.flatMap((name) => subpaths.map((subpath) => name + subpath)),
    )
    expect(answers.jeson).toEqual(answers.node)
    expect(Object.values(answers.node).filter(Boolean).length).toBeGreaterThan(50)
  })

  test('up the tree, in its own package, and under imports', () => {
    const root = project({
      ...filesIn(DB),
      ...filesIn('node_modules/near'),
      ...filesIn('node_modules/own'),
      ...filesIn('apps/a'),
      'node_modules/own/package.json': '{}',
      [`${DB}/package.json`]: json({ main: 'b.jes' }),
      'apps/node_modules/near/b.jes': 'a = 1\n',
      'apps/a/package.json': json({
        name: 'own',
        exports: { './*': './x/*' },
        imports: {
          '#a': './a.jes',
          '#db/*': '@acme/db/x/*',
          '#up': '../a/a.jes',
          '#if': { browser: './a.jes', node: './b.jes' },
        },
      }),
    })
    const found = ['@acme/db', '@acme/db/a.jes', 'near/b.jes', 'own/a.jes', '#a', '#db/a.jes', '#if']
    const answers = bothAnswers(root, 'apps/a/config', [...found, 'near/a.jes', '#up', '#b', '@acme', '@acme/no/a.jes'])
    expect(answers.jeson).toEqual(answers.node)
    expect(Object.keys(answers.node).filter((name) => answers.node[name])).toEqual(found)
  })
})

test("through pnpm's links, a package gets its own dependencies", () => {
  const root = project({
    'app.jes': extending('@acme/db/base.jes'),
    'node_modules/net/base.jes': 'net = 1\n',
    [`node_modules/.pnpm/db/${DB}/base.jes`]: `${extending('net/base.jes')}db = 1\n`,
    'node_modules/.pnpm/net/node_modules/net/base.jes': 'net = 2\n',
  })
  link(root, DB, `node_modules/.pnpm/db/${DB}`)
  link(root, 'node_modules/.pnpm/db/node_modules/net', 'node_modules/.pnpm/net/node_modules/net')
  for (const files of [['app.jes'], [`${DB}/base.jes`]])
    expect(loadConfigSync({ cwd: root, files, env: {} }).config).toEqual({ net: 2, db: 1 })
})

test('a relative path wins, and only $extends names packages', () => {
  const files = { 'app.jes': extending('db/base.jes'), 'node_modules/db/base.jes': 'a = 1' }
  expect(load(files).config).toEqual({ a: 1 })
  expect(load(files, { files: [{ name: 'text.jes', text: files['app.jes'] }] }).config).toEqual({ a: 1 })
  expect(load({ ...files, 'db/base.jes': 'a = 2' }).config).toEqual({ a: 2 })
  expect(refusal({ ...files, 'app.jes': extending('./db/base.jes') }).diagnostics[0].code).toBe('not-found')
  expect(refusal(files, { files: ['db/base.jes'] }).diagnostics[0].code).toBe('not-found')
})

test('maxSize is no limit for a package.json', () => {
  const manifest = json({ description: 'x'.repeat(200), exports: './base.jes' })
  const files = { 'app.jes': extending('@acme/db'), [`${DB}/base.jes`]: 'a = 1', [`${DB}/package.json`]: manifest }
  expect(load(files, { maxSize: 100 }).config).toEqual({ a: 1 })
})

test.each([
  ['@acme/no/base.jes', '{}', "no package '@acme/no' is installed for this file."],
  ['common/base.jes', '{}', "it does not exist. As a file of a package: no package 'common' is installed"],
  ['@acme/db/no.jes', '{}', `the package has no such file: ${native(`${DB}/no.jes`)}`],
  ['@acme/db', '{}', 'name a file within the package.'],
  ['@acme/db/base.jes', json({ exports: './index.js' }), `the package does not export './base.jes'. See "exports" in`],
  ['@acme/db/base.jes', '{', `${native(`${DB}/package.json`)} is not valid JSON.`],
  ['#base', '{}', 'it is not under "imports" in package.json.'],
])('%s with the package.json %s is an error at its line', (name, manifest, reason) => {
  const files = { 'app.jes': extending(name), [`${DB}/base.jes`]: 'a = 1', [`${DB}/package.json`]: manifest }
  expect(refusal(files).diagnostics).toMatchObject([
    { origin: 'app.jes:1:12', message: expect.stringContaining(`cannot read ${name}: ${reason}`) },
  ])
})

test("a package's code is never run", () => {
  const cwd = project({
    'app.jes': extending('@acme/db'),
    [`${DB}/package.json`]: json({ exports: './index.cjs' }),
    [`${DB}/index.cjs`]: "require('fs').writeFileSync(__dirname + '/ran', '')",
  })
  expect(failure(() => loadConfigSync({ cwd, env: {} })).message).toContain('index.cjs')
  expect(fs.existsSync(path.join(cwd, DB, 'ran'))).toBe(false)
})

describe('a watcher follows', () => {
  const app = { 'app.jes': extending('@acme/db/base.jes') }

  test('an edit, a change of exports, a reinstall, and a relative file that appears', async () => {
    const { save, remove, reaches, errors, seen } = await watching({ ...app, [`${DB}/base.jes`]: version(1) })
    save(version(2), `${DB}/base.jes`)
    await reaches({ a: 2 })
    save(version(3), `${DB}/next.jes`)
    save(`${json({ exports: { './base.jes': './next.jes' } })}\n`, `${DB}/package.json`)
    await reaches({ a: 3 })
    remove('node_modules')
    await until(() => expect(errors.at(-1)?.message).toContain("no package '@acme/db'"))
    save(version(4), `${DB}/base.jes`)
    await reaches({ a: 4 })
    save(version(5), '@acme/db/base.jes')
    await reaches({ a: 5 })
    expect(seen()).toEqual(['2/2', '3/3', '4/4', '5/5'])
  })

  test('a link that an install points elsewhere, though the file there is the same', async () => {
    const root = project({
      ...app,
      'one/db/base.jes': extending('net/base.jes'),
      'one/node_modules/net/base.jes': version(1),
      'two/node_modules/net/base.jes': version(2),
    })
    fs.mkdirSync(path.join(root, 'two/db'))
    fs.linkSync(path.join(root, 'one/db/base.jes'), path.join(root, 'two/db/base.jes'))
    link(root, DB, 'one/db')
    const { at, save, reaches } = await watching({}, { root })
    relink(at(DB), at('two/db'))
    await reaches({ a: 2 })
    save(version(3), 'two/node_modules/net/base.jes')
    await reaches({ a: 3 })
  })
})
