// Runs the table on loads that are put together from texts.
import { labelOf } from '@jeson/core/report'
import { shapeOf } from '@jeson/schema/validation'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { platform } from '#platform'
import type { LoadOptions } from '../contracts/options.js'
import { readAndParse } from '../files/file-layers.js'
import { mergeLayers, resolutionOf } from '../layers/merge-layers.js'
import { type DotenvLine, Environment } from '../platform/environment.js'
import type { PassedOver } from '../platform/file-system.js'
import type { FinishedLoad } from './rule.js'
import { adviceOnSources, adviceOnValues } from './table.js'

interface Given extends LoadOptions {
  readonly texts?: Record<string, string>
  /** The one line of a `.env` file. */
  readonly line?: Pick<DotenvLine, 'name' | 'text'> & Partial<DotenvLine>
  readonly passedOver?: Partial<PassedOver>
}

function finished({ texts = {}, line, passedOver, ...options }: Given): FinishedLoad {
  const fileSystem = platform.reader(options)((given) => given)
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }))
  const source = { kind: 'file', name: '.env', file: '/.env' } as const
  const dotenv = line && {
    source,
    assignments: [{ written: line.text, line: 1, isLiteral: false, mentions: [], ...line }],
  }
  const environment = new Environment(options.env ?? {}, dotenv ? [dotenv] : [])
  const request = { options, host: undefined }
  const inputs = {
    mode: options.mode ?? 'development',
    fileSystem,
    fileLayers: readAndParse(files, fileSystem, options, new Map()),
    environment,
    passedOver: { missingFolders: [], modes: [], otherExtensions: [], dotenv: undefined, ...passedOver },
    warnings: { search: [], remote: [], dotenv: [] },
  }
  const sources = mergeLayers(inputs, request)
  const resolution = resolutionOf(sources.root, sources, request)
  const input = resolution.value()
  return { options, shape: shapeOf(options.schema), sources, resolution, input, output: input, issues: [] }
}

/** Each problem as its code and place, with a `!` if `strict` would make it an error. */
const found = (given: Given): string[] =>
  adviceOnSources(finished(given)).map(
    ({ code, at, advice }) => `${advice ? '' : '!'}${code} ${at ? labelOf(at) : '-'}`,
  )

const base = { 'app.jes': "db { port = 1, name = 'a' }\nhosts ['a']\nssl = false" }
const prefixed = (env: Record<string, string>): Given => ({ texts: base, envPrefix: 'APP', env })
const link = { DB_SERVICE_HOST: '10.0.0.1', DB_PORT: 'tcp://10.0.0.1:80' }

/** What must be found, a load that has it, and the least change after which there is nothing to say. */
const cases: [RegExp, Given, Given][] = [
  [/^not-found -$/, { passedOver: { missingFolders: ['/config'] } }, { passedOver: {} }],
  [/^unused-mode mode/, { mode: 'prod', passedOver: { modes: ['production'] } }, { mode: 'staging' }],
  [/^ignored-file \.env/, { passedOver: { dotenv: { kind: 'file', name: '.env' } } }, { passedOver: {} }],
  [/^unused-mode NODE_ENV/, { line: { name: 'NODE_ENV', text: 'production' } }, { mode: 'production' }],
  [/^!unknown-variable APP_DB_PROT/, prefixed({ APP_DB_PROT: '2' }), { env: { APP_DB_PORT: '2' } }],
  [/^unknown-variable db__x/, { texts: base, envPrefix: '', env: { db__x: '2' } }, { env: { other__x: '2' } }],
  [/^unknown-variable APP_SSL/, { ...prefixed({ APP_SSL: '1' }), envPrefix: 'app' }, { envPrefix: 'APP' }],
  [/^ambiguous-value APP_DB_NAME/, prefixed({ APP_DB_NAME: '"b"' }), { env: { APP_DB_NAME: 'b' } }],
  [
    /^ambiguous-value SSL/,
    { variables: { ssl: { __name: 'SSL', __format: 'boolean' } }, env: { SSL: 'yes' } },
    { env: { SSL: 'no' } },
  ],
  [
    /^ambiguous-value --db/,
    { flags: { db: { __name: 'db', __format: 'json' } }, argv: ['--db=null'] },
    { argv: ['--db=1'] },
  ],
  [/^repeated-flag --hosts/, { texts: base, argv: ['--hosts=a', '--hosts=b'] }, { argv: ['--hosts=a,b'] }],
  [/^!unknown-flag --db.prot/, { texts: base, argv: ['--db.prot=2'] }, { argv: ['--other.prot=2'] }],
  [/^service-link DB_PORT/, { texts: { 'app.jes': 'port = env.DB_PORT ?? 1' }, env: link }, { env: { DB_PORT: '2' } }],
  [/^service-link DB_PORT/, { texts: { 'app.jes': 'port = env.DB_PORT ?? null' }, env: link }, { env: {} }],
  [
    /^unknown-variable app.jes:1/,
    { texts: { 'app.jes': "token = env.TOKEN ?? ''" }, env: { TOKEN_FILE: '/run/token' } },
    { env: { TOKEN: 'a' } },
  ],
  [/^unknown-key b.jes:1/, { texts: { ...base, 'b.jes': 'db.port = 2' } }, { texts: { 'b.jes': 'db.port = 2' } }],
  [
    /^dotenv-expansion APP_DB_NAME/,
    { ...prefixed({ USER: 'a' }), line: { name: 'APP_DB_NAME', text: '$USER', mentions: ['USER'] } },
    { dotenv: { expand: false } },
  ],
  [
    /^dotenv-encrypted APP_DB_NAME/,
    { ...prefixed({ DOTENV_PUBLIC_KEY: '02' }), line: { name: 'APP_DB_NAME', text: 'encrypted:Bx' } },
    { envPrefix: 'OTHER' },
  ],
  [
    /^local-in-test app.local.jes:1/,
    { mode: 'test', texts: { 'app.test.jes': 'a = 1', 'app.local.jes': 'a = 2' } },
    { local: true },
  ],
]

describe.each(cases)('%s', (expected, given, mended) => {
  test('is found, and nothing else', () => expect(found(given)).toEqual([expect.stringMatching(expected)]))
  test('is not found once it is mended', () => expect(found({ ...given, ...mended })).toEqual([]))
})

test('the problems come in the order of the rows', () => {
  const given = { ...prefixed({ APP_X: '1' }), argv: ['--db.x=1'], passedOver: { missingFolders: ['/config'] } }
  expect(found(given).map((each) => each.split(' ')[0])).toEqual(['not-found', '!unknown-variable', '!unknown-flag'])
})

test('a rule about values gives the path of each', () => {
  const schema = z.object({ old: z.int().meta({ deprecated: 'Use port.' }), hosts: z.array(z.string()).default(['a']) })
  const issues = adviceOnValues(finished({ schema, texts: { 'app.jes': "old = 1, hosts += ['b'], other = 2" } }))
  expect(issues.map(({ code, path, advice }) => [code, path, advice])).toEqual([
    ['unknown-key', ['other'], undefined],
    ['displaced-default', ['hosts'], true],
    ['deprecated-key', ['old'], true],
  ])
})

test('a variable that only a rule has looked up is not among the texts of the config', () => {
  const load = finished({ ...prefixed({ APP_SSL: '1' }), envPrefix: 'app' })
  load.sources.environment.fixAsked()
  expect(adviceOnSources(load)).toHaveLength(1)
  expect([...load.sources.texts().keys()]).toEqual(['app.jes'])
})
