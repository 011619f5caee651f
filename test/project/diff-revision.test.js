// `jeson diff --base` and `--all` in a monorepo, with real git.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import YAML from 'yaml'
import { inProject } from '../support/command.js'
import { blocksOf } from '../support/docs.js'
import { project, write } from '../support/index.js'
import { commitAll, git, librarySchema, linkLibrary, MONOREPO, SERVICES, serviceFiles } from '../support/monorepo.js'

function monorepo(files) {
  const tools = inProject({ ...MONOREPO, ...files })
  for (const name of SERVICES) linkLibrary(tools.cwd, name)
  commitAll(tools.cwd)
  return { ...tools, edit: (edits) => write(tools.cwd, edits) }
}

/** Every file's content and time, `.git` included. Any command may fill `node_modules/.cache`. */
function stateOf(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== '.cache')
    .map((entry) => {
      const file = path.join(folder, entry.name)
      if (entry.isDirectory()) return [entry.name, stateOf(file)]
      return [entry.name, fs.lstatSync(file).mtimeMs, entry.isFile() && fs.readFileSync(file, 'base64')]
    })
}

test("a library's default and file show in every service, and the repository stays as it was", () => {
  const { cwd, jeson, edit } = monorepo()
  edit({ 'packages/db/src/index.ts': librarySchema(20), 'services/api/app.production.jes': 'port = 9\n' })
  git(cwd, 'add', 'services')
  git(cwd, 'config', 'core.splitIndex', 'true')
  edit({ 'packages/db/base.jes': "\ndb { host = 'db2' }", 'services/web/app.local.jes': 'port = 1' })
  const [before, scratch] = [stateOf(cwd), project()]
  expect(jeson('diff --base main --all', { env: { TMPDIR: scratch } })).toEqual({
    status: 0,
    stderr: '',
    stdout: `~ db.host: 'db.internal' → 'db2'
    services/api, services/web, services/worker (every mode): packages/db/base.jes:2
~ db.max: 10 → 20
    services/api, services/web, services/worker (every mode): from the schema
~ port: 82 → 9
    services/api (production): services/api/app.production.jes:1
`,
  })
  expect(stateOf(cwd)).toEqual(before)
  expect(fs.readdirSync(scratch).filter((name) => name.startsWith('jeson-diff'))).toEqual([])
  const inService = jeson('diff --mode production --json', { cwd: path.join(cwd, 'services/api') })
  expect(JSON.parse(inService.stdout).changes).toContainEqual({
    ...{ name: 'app', mode: 'production', path: ['port'], kind: 'changed', before: 82, after: 9 },
    ...{ secret: false, restartOnly: false, file: 'app.production.jes', line: 1 },
  })
})

test('a service or a mode file may be new or deleted', () => {
  const { cwd, jeson, edit } = monorepo()
  for (const name of ['services/worker', 'services/web/app.staging.jes'])
    fs.rmSync(path.join(cwd, name), { recursive: true })
  edit({ ...serviceFiles('jobs'), 'services/api/app.canary.jes': 'port = 7' })
  linkLibrary(cwd, 'jobs')
  const { stdout, status } = jeson('diff --all')
  expect(status).toBe(0)
  expect(stdout).toContain('~ port: 80 → 7\n    services/api (canary): services/api/app.canary.jes:1\n')
  expect(stdout).toContain('~ port: 81 → 80\n    services/web (staging): was set at services/web/app.staging.jes:1\n')
  expect(stdout).toContain(
    "- db: { host = 'db.internal', password = '[secret]', max = 10 }\n    services/worker (every mode)",
  )
  expect(stdout).toContain(
    'APP_DB_PASSWORD, for db.password\n\nNew:\n    services/jobs\n\nDeleted:\n    services/worker\n',
  )
  const inNew = jeson('diff', { cwd: path.join(cwd, 'services/jobs') })
  expect(inNew).toMatchObject({ status: 0, stdout: expect.stringMatching(/\+ port: 80\n.*New:\n {4}app\n$/s) })
})

test.each([
  ['does not parse', { 'services/api/app.jes': 'port = {' }, 'services/api/app.jes:1:8'],
  [
    'has a definition that throws',
    { 'services/api/jeson.config.ts': 'throw new Error("no")' },
    'services/api/jeson.config.ts:1:1',
  ],
  ['has a definition that exits', { 'services/api/jeson.config.ts': 'process.exit(3)' }, 'exit code 3'],
])('an old side that %s is noted', (_, files, place) => {
  const { jeson, edit } = monorepo(files)
  edit(serviceFiles('api'))
  const { status, stdout } = jeson('diff --all')
  expect([status, stdout.split('The old side is invalid')]).toEqual([
    0,
    [expect.stringContaining('+ port: 82'), expect.stringContaining(place)],
  ])
})

test("a library's build is not in git, so the old side runs its source, or says that it cannot", () => {
  const manifest = (file) =>
    JSON.stringify({ name: '@acme/db', type: 'module', exports: { '.': file, './base.jes': './base.jes' } })
  const built = monorepo({ 'packages/db/package.json': manifest('./dist/index.js') })
  built.edit({ 'packages/db/dist/index.js': librarySchema(10) })
  expect(built.jeson('diff --all --exit-code')).toMatchObject({ status: 0, stdout: '' })
  built.edit({ 'packages/db/dist/index.js': librarySchema(20), 'packages/db/src/index.ts': librarySchema(20) })
  expect(built.jeson('diff --all').stdout).toMatch(/^~ db.max: 10 → 20\n.*from the schema\n$/)

  const bundled = monorepo({ 'packages/db/package.json': manifest('./dist/bundle.js') })
  bundled.edit({ 'packages/db/dist/bundle.js': librarySchema(20), 'packages/db/src/index.ts': librarySchema(20) })
  expect(bundled.jeson('diff --all').stdout).toMatch(/^Git has no build .*\n {4}packages\/db\/dist\n$/)
})

test("a submodule is compared at the revision's commit", () => {
  const shared = project({ 'base.jes': 'a = 1' })
  commitAll(shared)
  const { cwd, jeson } = inProject({ '.gitignore': 'node_modules', 'app.jes': "$extends = 'shared/base.jes'" })
  git(cwd, 'init')
  git(cwd, '-c', 'protocol.file.allow=always', 'submodule', 'add', shared, 'shared')
  commitAll(cwd)
  write(cwd, { 'shared/base.jes': 'a = 2' })
  expect(jeson('diff').stdout).toBe('~ a: 1 → 2\n    shared/base.jes:1\n')
})

test('a revision or a repository that is not there is a wrong call', () => {
  const { cwd, jeson } = inProject({ '.gitignore': 'node_modules', 'app.jes': '' })
  expect(jeson('diff')).toMatchObject({ status: 2, stderr: expect.stringContaining('not a git repository') })
  commitAll(cwd)
  expect(jeson('diff --base=--all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no revision '--all'"),
  })
})

test("the manual's workflow step works in a shallow clone of a merge", () => {
  const { cwd, edit, shell } = monorepo()
  git(cwd, 'switch', '--create', 'change')
  edit({ 'services/api/app.staging.jes': 'port = 5' })
  commitAll(cwd)
  git(cwd, 'switch', 'main')
  git(cwd, 'merge', '--no-ff', '--message=merge', 'change')
  const { steps } = YAML.parse(blocksOf('docs/review.md').find(({ language }) => language === 'yaml').text).jobs.diff
  git(cwd, 'clone', `--depth=${steps[0].with['fetch-depth']}`, `file://${cwd}`, 'node_modules/../clone')
  for (const name of SERVICES) linkLibrary(path.join(cwd, 'clone'), name)
  const step = steps.find(({ run }) => run?.includes('jeson diff')).run.replace('npx jeson', '"$JESON"')
  expect(
    shell(`cd clone && ${step} && cat "$RUNNER_TEMP/diff.md"`, { RUNNER_TEMP: cwd }).stdout,
  ).toBe(`### Changes to the config

- \`~ port\`: \`81\` → \`5\`
  - \`services/api\` (\`staging\`): \`services/api/app.staging.jes:1\`
`)
})

test.each([
  ['pnpm', {}],
  ['npm', { 'pnpm-workspace.yaml': '', 'package.json': '{ "workspaces": ["services/**", "!services/unlisted"] }' }],
  [
    'Yarn',
    { 'pnpm-workspace.yaml': '', 'package.json': '{ "workspaces": { "packages": ["./services/{api,web,worker}/"] } }' },
  ],
])('check --all finds the services of a workspace as %s declares it, and tells them apart', (_, manifests) => {
  const { jeson, edit } = monorepo({ ...manifests, ...serviceFiles('unlisted') })
  edit({
    'services/api/app.staging.jes': "port = 'x'",
    'services/web/app.staging.jes': "port = 'x'",
    'services/worker/jeson.config.ts': 'throw new Error("no")',
  })
  const { errors, needed } = JSON.parse(jeson('check --all --files-only --json').stdout)
  expect(errors.map(({ origin }) => origin)).toEqual([
    'services/worker/jeson.config.ts:1:1',
    'services/api/app.staging.jes:1:8',
    'services/web/app.staging.jes:1:8',
  ])
  expect(needed.map(({ name, variable }) => `${name} ${variable}`)).toEqual([
    'services/api APP_DB_PASSWORD',
    'services/web APP_DB_PASSWORD',
  ])
})

/** What `diff` says of a definition whose options change. */
function afterEdit(text, before, after) {
  const definition = (options) => `import { z } from 'zod'\nexport default { ${options} }`
  const { cwd, jeson } = inProject({
    '.gitignore': 'node_modules',
    'app.jes': text,
    'jeson.config.mjs': definition(before),
  })
  commitAll(cwd)
  write(cwd, { 'jeson.config.mjs': definition(after) })
  const { status, stdout } = jeson('diff --exit-code')
  return [status, stdout]
}

test('a variable that is no longer read is a difference', () => {
  const options = (prefix) => `envPrefix: '${prefix}', schema: z.object({ a: z.int(), b: z.int().optional() })`
  expect(afterEdit('a = 1', options('OLD'), options('NEW'))).toEqual([
    1,
    'No longer read:\n    OLD_A, for a\n    OLD_B, for b\n',
  ])
})

test('so is a changed transform that cannot be run', () => {
  const options = (factor) => `schema: z.object({ a: z.string(), n: z.int() }).transform((all) => all.n * ${factor})`
  expect(afterEdit('a = env.A, n = 1', options(2), options(2))).toEqual([0, ''])
  expect(afterEdit('a = env.A, n = 1', options(2), options(9))).toEqual([
    1,
    expect.stringMatching(/not compared:\n {4}the whole config\n$/),
  ])
})

test('a default that differs with each process is none', () => {
  const options = (max) => `schema: z.object({ pid: z.int().default(process.pid), max: z.int().default(${max}) })`
  expect(afterEdit('', options(1), options(2))).toEqual([1, '~ max: 1 → 2\n    from the schema\n'])
})

test('a renamed key is told as one', () => {
  const [, stdout] = afterEdit(
    'a = 1',
    'schema: z.object({ a: z.int() })',
    "schema: z.object({ b: z.int() }), renamed: { a: 'b' }",
  )
  expect(stdout).toMatch(/^\+ b: 1\n.*- a: 1\n.*the old name still works:\n {4}a → b\n$/s)
})

test('a service with a name is the same one in another folder', () => {
  const { cwd, jeson } = monorepo({
    'services/api/jeson.config.ts': "export default { name: 'api' }",
    'services/api/api.jes': 'a = 1',
  })
  git(cwd, 'mv', 'services/api', 'services/moved')
  expect(jeson('diff --exit-code', { cwd: path.join(cwd, 'services/moved') })).toMatchObject({ status: 0, stdout: '' })
})

test('a diff of the default mode alone says which modes it has left out', () => {
  const { cwd, jeson, edit } = monorepo()
  edit({ 'services/api/app.production.jes': 'port = 9\n' })
  const inService = (command) => jeson(command, { cwd: path.join(cwd, 'services/api') }).stderr
  expect([inService('diff'), inService('diff --mode staging')]).toEqual([
    "note: only the mode 'development' is compared. Pass --all for production, staging too.\nok: no value differs\n",
    'ok: no value differs\n',
  ])
})
