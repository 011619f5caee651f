// The rules of docs/architecture.md that a linter cannot check, and proof that it checks the others.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkout, project, write } from '../support/index.js'

const read = (file) => fs.readFileSync(path.join(checkout, file), 'utf8')
const packages = fs.readdirSync(path.join(checkout, 'packages'))
const sources = packages.flatMap((name) =>
  fs
    .readdirSync(path.join(checkout, 'packages', name, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `packages/${name}/src/${file}`),
)
const entryPoints = packages.flatMap((name) =>
  Object.keys(JSON.parse(read(`packages/${name}/package.json`)).exports ?? {}).map((entry) =>
    path.posix.join('@jeson', name, entry),
  ),
)

test('every source file opens with a line on its job', () => {
  expect(sources.filter((file) => !/^\/\/ \S/.test(read(file)))).toEqual([])
})

test('packages meet only at their entry points, and there are few', () => {
  const imported = sources.flatMap((file) => read(file).match(/(?<=(from |import\()')@jeson\/[^']+/g) ?? [])
  expect([...new Set(imported)].filter((name) => !entryPoints.includes(name))).toEqual([])
  expect(entryPoints.length).toBeLessThanOrEqual(16)
})

test('an entry point between packages exports nothing that no other package imports', () => {
  const namesIn = (text, pattern) =>
    [...text.matchAll(pattern)].flatMap(([, names]) => names.match(/(?<!as )\b(?!type\b|as\b)\w+/g))
  const unused = entryPoints
    .filter((entry) => /^@jeson\/(\w+\/\w+|project)$/.test(entry) && !/plugins|forms/.test(entry))
    .flatMap((entry) => {
      const [, name, file = 'index'] = entry.split('/')
      const imports = new RegExp(`\\{([^}]*)\\} from '${entry}'`, 'g')
      const imported = new Set(sources.flatMap((source) => namesIn(read(source), imports)))
      return namesIn(read(`packages/${name}/src/${file}.ts`), /\{([^}]*)\} from/g).filter((each) => !imported.has(each))
    })
  expect(unused).toEqual([])
})

test('in the loader, only the redactor makes reports', () => {
  const makers = sources.filter(
    (file) => file.startsWith('packages/loader/') && /\b(errorOf|diagnoseAll|new JesonError)\(/.test(read(file)),
  )
  expect(makers).toEqual(['packages/loader/src/secrets/redactor.ts'])
})

test("only one folder touches Zod's insides", () => {
  const insides = /\b_zod\b|__zod|\._?def\b|\bz\.core\b|\$Zod|globalRegistry|_prefault|zod\/definition\.js/
  // Other folders may tell a Zod schema and pass it on, but not read its definition.
  const opaque = /(import|export) (type )?\{( (isZodSchema|(type )?ZodSchema),?)+ \} from .*/g
  const touching = sources.filter((file) => insides.test(read(file).replace(opaque, '')))
  expect([...new Set(touching.map((file) => path.posix.dirname(file)))]).toEqual(['packages/schema/src/zod'])
})

test('the tests have each floor of the range of Zod', () => {
  const { devDependencies } = JSON.parse(read('test/package.json'))
  const floors = ['zod-oldest-3', 'zod-oldest'].map((name) => devDependencies[name].replace('npm:zod@', '^'))
  expect(JSON.parse(read('package.json')).peerDependencies.zod).toBe(floors.join(' || '))
})

test('only the entry for schemas imports Zod', () => {
  const importers = ['index', 'browser', 'core', 'forms', 'remote', 'schema'].filter((name) =>
    /(from|import)\s*\(?["']zod\b/.test(read(`dist/${name}.js`)),
  )
  expect(importers).toEqual(['schema'])
})

test("no script has what cmd.exe lacks: a program's path, a leading variable, single quotes or $", () => {
  const commands = ['.', 'test', 'examples', 'examples/react', 'editors/vscode']
    .flatMap((folder) => Object.values(JSON.parse(read(`${folder}/package.json`)).scripts))
    .flatMap((script) => script.split(' && '))
  expect(commands.filter((command) => !/^(node|npm|npx|tsc|tsx|vite|vitest)( [^'$;]*)?$/.test(command))).toEqual([])
})

test.each([
  [
    'past an entry point',
    { 'loader/src/a.ts': "export { x } from '@jeson/core/resolve/slot.js'" },
    'noRestrictedImports',
  ],
  ['by a relative path', { 'loader/src/a.ts': "export { x } from '../../core/src/tree.js'" }, 'noRestrictedImports'],
  ['against the direction', { 'core/src/a.ts': "export { x } from '@jeson/loader'" }, 'noRestrictedImports'],
  ['of Node into the pipeline', { 'loader/src/pipeline/a.ts': "export { x } from 'node:fs'" }, 'noNodejsModules'],
  ['from a higher floor', { 'core/src/text/a.ts': "export { x } from '../report/b.js'" }, 'floors beneath'],
  [
    'from the pipeline into a platform',
    { 'loader/src/browser/a.ts': "export { x } from '../files/b.js'" },
    'floors beneath',
  ],
  [
    'of a platform into the pipeline',
    { 'loader/src/pipeline/a.ts': "export { x } from '../node/b.js'" },
    'floors beneath',
  ],
  [
    'from a higher job of the disk',
    { 'loader/src/node/disk/a.ts': "import type { X } from '../monitor/b.js'\nexport type Y = X" },
    'floors beneath',
  ],
  [
    'into a folder that is on no floor',
    { 'loader/src/new/a.ts': "export { x } from '../contracts/b.js'" },
    'floors beneath',
  ],
  [
    'in a cycle',
    {
      'core/src/a.ts': "import type { B } from './b.js'\nexport type A = B[]",
      'core/src/b.ts': "import type { A } from './a.js'\nexport type B = A[]",
    },
    'noImportCycles',
  ],
])('the linter refuses an import %s', (_, files, rule) => {
  const cwd = project({
    'biome.json': read('biome.json'),
    'scripts/floors.grit': read('scripts/floors.grit'),
    '.gitignore': 'dist\n',
    '.git/HEAD': '',
  })
  write(path.join(cwd, 'packages'), files)
  const { status, stderr } = spawnSync(path.join(checkout, 'test/node_modules/.bin/biome'), ['lint', '.'], { cwd })
  expect([status, `${stderr}`]).toEqual([1, expect.stringContaining(rule)])
})
