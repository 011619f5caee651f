// Which keys a report may show the value of.
import { ANY, type Shape } from '@jeson/schema/validation'
import { expect, test } from 'vitest'
import { KeyRule } from './rule.js'

const text: Shape = [{ kind: 'string' }]
const secret: Shape = [{ kind: 'string', secret: true }]

function dictionary(keys: Record<string, Shape>, more: Partial<Shape[number]> = {}): Shape {
  return [
    { kind: 'dictionary', keys: new Map(Object.entries(keys).map(([key, shape]) => [key, () => shape])), ...more },
  ]
}

const app = dictionary({
  port: [{ kind: 'integer' }],
  path: text,
  apiKey: text,
  pin: secret,
  db: dictionary({ host: text, code: secret }),
})

test.each([
  ['a named key', app, 'port', 'public'],
  ['a named key that only sounds secret', app, 'apiKey', 'public'],
  ['a marked key', app, 'pin', 'secret'],
  ['a key that the schema lacks', app, 'stripe', 'unknown'],
  ['a misspelt setting', app, 'prot', 'public'],
  ['a key that is only like a setting for text', app, 'bath', 'unknown'],
  ['a dotted setting', app, 'db.host', 'public'],
  ['a misspelt secret', app, 'pim', 'secret'],
  ['a misplaced secret', app, 'code', 'secret'],
  ['a key that a reference uses', app, 'helper', 'public'],
  ["a record's key", dictionary({}, { rest: () => text }), 'stripe', 'public'],
  ['an extra key beside a secret', dictionary({ pin: secret }, { rest: () => ANY }), 'stripe', 'unknown'],
  ['a key of a validator that cannot mark', dictionary({ apiKey: text }, { fromJsonSchema: true }), 'apiKey', 'secret'],
  ['a plain name with no schema', ANY, 'stripe', 'public'],
  ["a secret's name with no schema", ANY, 'password', 'secret'],
])('%s', (_, shape, key, verdict) => expect(new KeyRule(shape, new Set(['helper'])).verdict(shape, key)).toBe(verdict))

test('in a file that does not parse, the name decides', () => {
  const rule = new KeyRule(app)
  const verdicts = ['host', 'apiKey', 'code', 'token', 'stripe'].map((key) => rule.verdictByName(key))
  expect(verdicts).toEqual(['public', 'public', 'secret', 'secret', 'unknown'])
})
