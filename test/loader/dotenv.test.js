import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expand } from 'dotenv-expand'
import fc from 'fast-check'
import { loadConfigSync, watchConfig } from 'jeson'
import { describe, expect, onTestFinished, test } from 'vitest'
import { failure, load, places, project, refusal, script, until, write } from '../support/index.js'
import { caseCount } from '../support/platform.js'

describe('expand', () => {
  const env = Object.freeze({ REAL: 'real', EMPTY: '' })
  const expanded = (text, more) =>
    load({ 'app.jes': "a = env.A ?? ''", '.env': text }, { env, dotenv: { expand: true }, ...more })

  test.each([
    '$B/${B}x/$REAL',
    '${NO:-d}/${B:-d}/${EMPTY:-d}/${NO-d}',
    '${NO:+x}/${B:+x}/${B+x}',
    '${NO:-${NO2:-$B}}',
    '\\$B/\\${B}',
    '<$NO>/$/$1/${',
    '${A:-own}',
    '${NO:-a:-b}',
    '$(echo x)',
  ])('%s is as in dotenv-expand', (value) => {
    const { parsed } = expand({ parsed: { B: 'b', A: value }, processEnv: { ...env } })
    expect(expanded(`B=b\nA=${value}`).config.a).toBe(parsed.A)
  })

  test('any value made of the documented forms is as in dotenv-expand', () => {
    const name = fc.constantFrom('B', 'REAL', 'EMPTY', 'NO')
    const { part } = fc.letrec((tie) => ({
      part: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom('/', ':', '-', '.x', '\\$X/', '$1', '$/'),
        name.map((each) => `$${each}/`),
        name.map((each) => `\${${each}}`),
        fc.tuple(name, fc.constantFrom(':-', '-', ':+', '+'), tie('part')).map((each) => `\${${each.join('')}}`),
      ),
    }))
    for (const parts of fc.sample(fc.array(part, { minLength: 1, maxLength: 4 }), {
      seed: 21,
      numRuns: caseCount(300),
    })) {
      const value = `<${parts.join('')}>`
      const { parsed } = expand({ parsed: { B: 'b', A: value }, processEnv: { ...env } })
      expect(expanded(`B=b\nA=${value}`).config.a, value).toBe(parsed.A)
    }
  })

  test.each([
    ['${A_${B}}', '${A_b}', 'inner'],
    ['${B:?needed}', '${B:?needed}', ''],
    ['${NO:-{x}}', '{x}', '${NO:-{x}}'],
    ['<$EMPTY>', '<file>', '<>'],
  ])('%s differs from dotenv-expand as documented', (value, ours, theirs) => {
    const { parsed } = expand({ parsed: { B: 'b', A_b: 'inner', EMPTY: 'file', A: value }, processEnv: { ...env } })
    expect([expanded(`B=b\nA_b=inner\nEMPTY=file\nA=${value}`).config.a, parsed.A]).toEqual([ours, theirs])
  })

  test('real variables win, later lines and files count, and what is inserted stays as it is', () => {
    expect(expanded('REAL=file\nA=$REAL$C\nC=c').config.a).toBe('realc')
    expect(expanded('A=<$P>', { env: { P: 'a$&$REAL${P}' } }).config.a).toBe('<a$&$REAL${P}>')
    expect(expanded("A='$REAL'").config.a).toBe('$REAL')
    const files = { 'app.jes': 'a = env.A', '.env': 'A=$B\nB=1', '.env.local': 'B=2\nA=${A}x' }
    expect(load(files, { dotenv: { expand: true } }).config.a).toBe('2x')
  })

  test('an unset name gets advice, a cycle ends, and growth has a limit', () => {
    expect(expanded('A=pa$word')).toMatchObject({
      config: { a: 'pa' },
      warnings: [{ code: 'dotenv-expansion', advice: true }],
    })
    expect(expanded('A=x$B\nB=y$A').config.a).toBe('xy')
    const doubling = Array.from({ length: 40 }, (_, n) => `V${n + 1}=$V${n}$V${n}`).join('\n')
    expect(failure(() => expanded(`V0=x\n${doubling}`)).diagnostics[0].code).toBe('max-expansion')
  })

  test('what takes in a secret is one, and process.env is not written', () => {
    const before = { ...process.env }
    const { explain } = expanded('DB_PASSWORD=hunter22\nA=me:$DB_PASSWORD', { env: undefined })
    expect([explain('a').value, { ...process.env }]).toEqual(['[secret]', before])
  })

  test('a misspelt option is refused', () => {
    expect(refusal('', { dotenv: { expnad: true } }).message).toContain("Did you mean 'expand'?")
  })
})

test('a .env that is a folder is skipped', () => {
  const files = { 'app.jes': 'a = 1', '.env/bin/python': '', '.env.local': 'APP_A=2' }
  expect(load(files, { envPrefix: 'APP', dotenv: true, strict: true }).config).toEqual({ a: 2 })
})

describe('a .env that is a pipe', () => {
  function mounted() {
    const cwd = project({ 'app.jes': 'a = 1\nb = 1\n' })
    execFileSync('mkfifo', [path.join(cwd, '.env')])
    return { cwd, env: {}, envPrefix: 'APP', dotenv: true }
  }

  test('is read once only by a watcher', async () => {
    const options = mounted()
    const serve = 'while :; do { echo APP_A=2; echo read >> log; } > .env; sleep 0.1; done'
    const writer = spawn('sh', ['-c', serve], { cwd: options.cwd })
    onTestFinished(() => writer.kill('SIGKILL'))
    const watcher = await watchConfig(options)
    onTestFinished(watcher.close)
    write(options.cwd, { 'app.jes': 'a = 1\nb = 3\n' })
    await until(() => expect(watcher.config).toEqual({ a: 2, b: 3 }))
    await watcher.reload()
    expect(fs.readFileSync(path.join(options.cwd, 'log'), 'utf8')).toBe('read\n')
  })

  test('is an error when nothing writes to it', () => {
    expect(places(failure(() => loadConfigSync(mounted())).diagnostics)).toEqual(['unreadable-file .env'])
  })
})

test('on Windows, prefixed names match in any case', () => {
  const cwd = project({ 'app.jes': "db { maxPool = 1, name = '' }", secret: 'x' })
  const on = (platform) =>
    script(`import { loadConfigSync } from 'jeson'
      Object.defineProperty(process, 'platform', { value: '${platform}' })
      const env = { App_Db_Max_Pool: '2', app_db_name_file: 'secret' }
      console.log(JSON.stringify(loadConfigSync({ cwd: ${JSON.stringify(cwd)}, envPrefix: 'APP', env }).config.db))`)
      .stdout
  expect([on('win32'), on('linux')]).toEqual(['{"maxPool":2,"name":"x"}\n', '{"maxPool":1,"name":""}\n'])
})
