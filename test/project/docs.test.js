import fs from 'node:fs'
import path from 'node:path'
import { loadConfigSync } from 'jeson'
import { expect, test } from 'vitest'
import YAML from 'yaml'
import { blocksOf, follow } from '../support/docs.js'
import { checkout, installedProject, project, typeErrors } from '../support/index.js'

const pages = [
  'README.md',
  ...fs
    .readdirSync(path.join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (file) => fs.readFileSync(path.join(checkout, file), 'utf8')

// Examples that need a real framework or bundler are run by test/stacks, and the guide has a test of its own.
const withExamples = pages.filter(
  (page) =>
    !/recipes|bundlers|guide/.test(page) && blocksOf(page).some(({ language }) => /^(ts|console)$/.test(language)),
)

test.each(withExamples)('the examples in %s work', (page) => {
  const cwd = installedProject({ 'tsconfig.json': '{}' })
  const blocks = blocksOf(page, page === 'docs/forms.md' ? 'On a server' : undefined).filter(
    ({ text }) => !text.includes('@nestjs/'),
  )
  follow(blocks, cwd)
  if (blocks.some(({ language }) => language === 'ts')) expect(typeErrors(cwd)).toBe('')
})

test('a service mounts the slice that a library owns', () => {
  const cwd = installedProject({ 'tsconfig.json': '{}' })
  fs.mkdirSync(path.join(cwd, 'node_modules/@acme'), { recursive: true })
  fs.symlinkSync('../../packages/db', path.join(cwd, 'node_modules/@acme/db'))
  const blocks = blocksOf('docs/recipes.md', 'A library that owns a slice')
  // The line that names a package.json is no part of it.
  const withoutName = (block) => ({ ...block, text: block.text.replace(/^\/\/ .*package\.json\n/, '') })
  follow(blocks.map(withoutName), cwd)
  expect(typeErrors(cwd)).toBe('')
})

test('the recipe for tenants works', () => {
  const cwd = installedProject({ 'tsconfig.json': '{}' })
  follow(blocksOf('docs/recipes.md', 'Settings for each tenant'), cwd)
  expect(typeErrors(cwd)).toBe('')
})

test('the Docker and Kubernetes recipes give the settings that they claim', () => {
  const textOf = (name) => blocksOf('docs/deployment.md').find(({ file }) => file === name).text
  const { services } = YAML.parse(textOf('compose.yaml'))
  const [configMap, pod] = YAML.parseAllDocuments(textOf('kubernetes.yaml')).map((document) => document.toJS())
  const [{ env, volumeMounts }] = pod.spec.containers
  const loadIn = (files, variables) => {
    const root = project({ 'app/app.jes': textOf('app.jes'), 'app/app.local.jes': "db { password = '' }", ...files })
    const inRoot = variables.map(([name, value]) => [name, value.replace(/^\//, `${root}/`)])
    return loadConfigSync({
      cwd: path.join(root, 'app'),
      envPrefix: 'APP',
      env: Object.fromEntries(inRoot),
      strict: true,
    }).config
  }
  expect(
    loadIn({ [`run/secrets/${services.app.secrets[0]}`]: 'pw\n' }, Object.entries(services.app.environment)),
  ).toMatchObject({ port: 80, db: { password: 'pw' } })
  const mounted = {
    [`${volumeMounts[0].mountPath}/pool.jes`]: configMap.data['pool.jes'],
    [`${volumeMounts[1].mountPath}/db-password`]: 'pw',
  }
  expect(
    loadIn(
      mounted,
      env.map(({ name, value }) => [name, value]),
    ),
  ).toMatchObject({ port: 80, db: { maxPool: 50, password: 'pw' } })
})

test('every code is documented, and no other', () => {
  const codes = [...read('packages/core/src/report/codes.ts').matchAll(/\| '(.+)'/g)].map(([, code]) => code)
  const documented = [
    ...read('docs/errors.md')
      .split('\n## Text')[1]
      .matchAll(/^\| `([\w-]+)`/gm),
  ].map(([, code]) => code)
  expect(documented.sort()).toEqual(codes.sort())
})

test.each(pages)('the links in %s lead somewhere', (page) => {
  for (const [, target, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const headings = [...read(target ? path.join(path.dirname(page), target) : page).matchAll(/^#+ (.*)/gm)]
    if (anchor)
      expect(
        headings.map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        ),
      ).toContain(anchor)
  }
})
