// What has differed between versions of Zod. `npm run oldest-zod` runs this on the floors of the peer range too.
import { loadConfig } from 'jeson'
import { duration, namedEnum, restartOnly, secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { load, places, project, refusal } from '../support/index.js'

const loadAsync = (text, schema) => loadConfig({ cwd: project({ 'app.jes': text }), env: {}, schema })

describe('a recursive schema', () => {
  /** Counts the schemas that its getter makes, and ends a walk that would go on for ever. */
  function recursive(make) {
    let calls = 0
    const node = (next) =>
      z.object({
        port: z.int(),
        token: secret().optional(),
        get next() {
          if (++calls > 5000) throw new Error('the walk has no end')
          return next()
        },
      })
    return make(node)
  }
  const selfReferring = (wrap) => (node) => {
    const schema = node(() => wrap(schema))
    return schema
  }

  test.each([
    ['a getter', selfReferring((schema) => schema.optional())],
    ['a getter that describes it', selfReferring((schema) => schema.describe('the next').optional())],
    // Zod 3.25.1 itself overflows the stack on this one. It has no codecs either.
    ...(z.codec ? [['a getter that extends it', selfReferring((schema) => schema.extend({}).optional())]] : []),
    ['a getter that marks it', selfReferring((schema) => restartOnly(schema).optional())],
    ['a getter with a union', selfReferring((schema) => z.union([z.null(), schema]).optional())],
    ['z.lazy', selfReferring((schema) => z.lazy(() => schema.optional()))],
    ['a pipe into it', (node) => z.any().pipe(selfReferring((schema) => schema.optional())(node))],
    [
      'a function that makes two branches at each level',
      (node) => {
        const level = () => z.object({ ...node(() => z.lazy(level).optional()).shape, other: z.lazy(level).optional() })
        return level()
      },
    ],
    [
      'a function that makes each level',
      (node) => {
        const level = () => node(() => level().optional())
        return level()
      },
    ],
  ])('through %s loads, and has its errors located and its secrets masked', (_, make) => {
    const options = { schema: recursive(make), envPrefix: 'APP', env: { APP_NEXT__PORT: '3' } }
    expect(load('port = 1, next { port = 2 }', options).config).toEqual({ port: 1, next: { port: 3 } })
    const error = refusal("port = 1, next { port = 2, next { token = 'hunter22', port = 'x' } }", options)
    expect(places(error.diagnostics)).toEqual(['invalid-value app.jes:1:62'])
    expect(error.message).not.toContain('hunter22')
  })
})

describe('an async step', () => {
  const step = z.int().transform(async (n) => n + 1)
  test.each([
    ['at a key', step, '1', 2],
    ['at an optional key', step.optional(), '1', 2],
    ['in a dictionary', z.object({ b: step }), '{ b = 1 }', { b: 2 }],
    ['in an array', z.array(step), '[1]', [2]],
    ['in a record', z.record(z.string(), step), '{ b = 1 }', { b: 2 }],
    ['in a union', z.union([z.string(), step]), '1', 2],
    ['in an intersection', z.object({ b: step }).and(z.object({})), '{ b = 1 }', { b: 2 }],
    ['before a check', step.refine((n) => n === 2), '1', 2],
    ['as a preprocessor', z.preprocess(async (n) => n + 1, z.int()), '1', 2],
    ['as a plain function that gives a promise', z.int().transform((n) => Promise.resolve(n + 1)), '1', 2],
    ['as a refinement', z.int().refine(async () => true), '1', 1],
    ['of Zod Mini', mini.transform(async (n) => n + 1), '1', 2],
  ])('%s needs loadConfig, and loadConfigSync says so', async (_, a, text, output) => {
    const schema = z.object({ a })
    expect(refusal(`a = ${text}`, { schema }).diagnostics).toMatchObject([{ code: 'async-schema' }])
    expect((await loadAsync(`a = ${text}`, schema)).config).toEqual({ a: output })
  })

  test('is no obstacle where the config does not reach it', () => {
    expect(load('b = 1', { schema: z.object({ a: step.optional(), b: z.int() }) }).config).toEqual({ b: 1 })
  })

  test("is not taken for the cause of a transform's own TypeError", () => {
    const schema = z.object({ a: z.int().transform((n) => n.missing.length) })
    expect(places(refusal('a = 1', { schema }).diagnostics)).toEqual(['schema-error app.jes:1:5'])
  })
})

describe('an intersection whose sides give different values', () => {
  const hidden = z.object({ token: secret() })
  const loose = z.looseObject({})
  const both = hidden.and(loose)

  function expectConflict(error, path) {
    const message = expect.stringContaining('two sides of an intersection')
    expect(error.diagnostics).toMatchObject([{ code: 'schema-error', origin: 'app.jes:2:11', path, message }])
    expect(error.message).not.toContain('hunter22')
  }

  test.each([
    ['a secret and a loose object', both],
    ['a loose object and a secret', loose.and(hidden)],
    ['a secret and a record', hidden.and(z.record(z.string(), z.unknown()))],
    ['a secret and a string', hidden.and(z.object({ token: z.string() }))],
    ['two secrets', hidden.and(hidden)],
    ['three sides', hidden.and(z.object({})).and(loose)],
    ['a secret within a union', z.union([z.null(), both]).optional()],
    ['a secret behind a preprocessor', z.preprocess((value) => value, both)],
    ['a secret beside an async step', hidden.extend({ n: z.int().refine(async () => true) }).and(loose)],
  ])('names the key and the reason, for %s', async (name, db) => {
    const [text, schema] = ["db { n = 1\n  token = 'hunter22' }", z.object({ db })]
    expectConflict(await loadAsync(text, schema).catch((error) => error), ['db', 'token'])
    if (!name.includes('async')) expectConflict(refusal(text, { schema }), ['db', 'token'])
  })

  test.each([
    ['a duration', duration()],
    ['a named enum', namedEnum({ '1s': 1 })],
    ['a transform', z.string().transform((text) => text.length)],
  ])('does so for %s too', (_, value) => {
    const schema = z.object({ all: z.array(z.object({ value }).and(loose)) })
    expectConflict(refusal("all [{\n  value = '1s' }]", { schema }), ['all', 0, 'value'])
  })

  test('loads as the one object that the error suggests', () => {
    const { config } = load("token = 'hunter22', n = 1", { schema: hidden.extend(loose.shape).loose() })
    expect([config.token.reveal(), config.n]).toEqual(['hunter22', 1])
  })

  test('is not blamed for a transform that throws on one side', () => {
    const port = z.int().transform(() => {
      throw new Error('no such port')
    })
    const { diagnostics } = refusal('port = 1', { schema: z.object({ port }).and(loose) })
    expect(diagnostics).toMatchObject([{ origin: 'app.jes:1:8', message: expect.stringContaining('no such port') }])
  })
})
