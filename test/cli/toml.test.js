// TOML in the command.
import fc from 'fast-check'
import { format, parse } from 'jeson/core'
import * as peer from 'smol-toml'
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { randomToml } from '../support/random-toml.js'

const SHOP = `# The shop

name = "shop" # shown in mail
# Seconds to wait
http.timeout = 30

# The main database
[db] # not the replica
password = "hunter22"
# port = 5432

[[routes]]
methods = ["GET", "PUT"]

# The fallback
[[routes]]
methods = [
  # Reading
  "GET", # and HEAD
]

[db.pool]
max = 5
`

test('convert moves each comment with its key', () => {
  const { jeson } = inProject({ 'a.toml': SHOP, 'a.toml.example': `\ufeff${SHOP.replaceAll('\n', '\r\n')}` })
  const { stdout, stderr } = jeson('convert a.toml')
  expect(stderr).toBe('')
  expect(stdout).toMatchInlineSnapshot(`
    "# The shop

    name = 'shop' # shown in mail
    http {
      # Seconds to wait
      timeout = 30
    }

    # The main database
    db { # not the replica
      password = 'hunter22'
      # port = 5432

      pool {
        max = 5
      }
    }

    routes [
      {
        methods ['GET', 'PUT']
      }

      # The fallback
      {
        methods [
          # Reading
          'GET' # and HEAD
        ]
      }
    ]
    "
  `)
  expect(jeson('convert a.toml.example').stdout).toBe(stdout.replaceAll('\n', '\r\n'))
})

test('convert keeps the values and the comments of random TOML', () => {
  const byPeer = (text) => peer.parse(text, { integersAsBigInt: 'asNeeded' })
  // Each sample goes under a table of its own, so that one run converts them all.
  const text = fc
    .sample(randomToml, { seed: 32, numRuns: 400 })
    .map((each, index) => `[t${index}]\n${each.replace(/^(\[\[|\[ )(?=.*\](?: #.*)?$)(?!.*,)/gm, `$1t${index}.`)}`)
    .filter((each) => {
      try {
        return Object.keys(byPeer(each)).length === 1
      } catch {
        return false
      }
    })
    .join('')
  const { stdout, stderr } = inProject({ 'a.toml': text }).jeson('convert a.toml')
  const notesIn = (each) => each.match(/# note \d+/g).sort()
  expect(stderr).toBe('')
  expect(parse(stdout)).toEqual(byPeer(text))
  expect(notesIn(stdout)).toEqual(notesIn(text))
  expect(format(stdout)).toBe(stdout)
})

test('convert tells what JESON lacks, and shows no secret', () => {
  const { jeson } = inProject({ 'a.toml': 'day = 2024-01-31\nmax = inf\n[secrets]\nat = 1999-01-31T00:00:00Z' })
  const { stdout, stderr } = jeson('convert a.toml --to json')
  expect(JSON.parse(stdout)).toEqual({ day: '2024-01-31', max: 'Infinity', secrets: { at: '1999-01-31T00:00:00Z' } })
  expect(stderr.match(/a\.toml:\d+/g)).toEqual(['a.toml:2', 'a.toml:4'])
  expect(stderr).not.toContain('1999')
  expect(jeson('convert a.toml --strict').status).toBe(1)
})

test.each([
  ['shop.toml', 'shop.toml', 'shop.production.toml'],
  ['config', 'config/default.toml', 'config/production.toml'],
])('init --from %s writes a schema with its comments', (from, base, production) => {
  const { jeson, text } = inProject({ [base]: SHOP, [production]: 'db.pool.max = 50', 'tsconfig.json': '{}' })
  expect(jeson(`init --from ${from}`)).toMatchObject({ status: 0 })
  const schema = text('jeson.schema.ts')
  for (const words of ['shown in mail', 'The main database', 'not the replica']) expect(schema).toContain(words)
  expect(schema).toMatch(/http: [\s\S]*Seconds to wait/)
  expect(schema).not.toContain('hunter22')
  const { stdout } = jeson('explain db.pool.max', { env: { NODE_ENV: 'production' } })
  expect(stdout).toContain('production.toml:1:15')
})
