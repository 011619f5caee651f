import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { commandIn, inProject } from '../support/command.js'
import { background, checkout, encoded, UNICODE_ENCODINGS, until, write } from '../support/index.js'
import { isWindows, native } from '../support/platform.js'

const prints = (stdout) => ({ status: 0, stdout, stderr: '' })
const SCHEMA = `import { secret } from 'jeson/schema'
  import { z } from 'zod'
  export default z.object({ port: z.int().default(1), dsn: secret(), url: z.string().optional() })`

test('--help and --version', () => {
  const { jeson } = inProject()
  expect(jeson('--version')).toEqual(
    prints(`${JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'))).version}\n`),
  )
  expect(jeson('--help')).toEqual(prints(expect.stringMatching(/check.*print.*explain.*fmt.*set.*convert/s)))
  expect(jeson('check -h')).toEqual(prints(expect.stringContaining('--env-prefix <prefix>')))
})

test.each([
  [[], 'name a command'],
  ['chekc', "Did you mean 'check'?"],
  ['check --strcit', "Did you mean '--strict'?"],
  ['fmt --json', 'no option'],
  ['print --name', 'needs a value'],
  ['print --name a/b', 'no slash'],
  ['print --encoding klingon', 'not the name of an encoding'],
  ['print --schema gone.js', 'cannot load the schema'],
  ['explain', 'usage: jeson explain <path>'],
  ['set app.jes a', 'either a value or --remove'],
  ['set app.jes a [1,', 'not JESON data'],
  ['set app.jes a 1O0', 'would replace a number'],
  ['check - --watch', 'standard input'],
])('%j is a wrong call', (args, words) => {
  expect(inProject({ 'app.jes': 'a = 1' }).jeson(args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  })
})

describe('check', () => {
  const files = { 'app.jes': 'a = 1', 'app.local.jes': 'b = nope', 'bad.jes': '\nc = ;' }

  test('reports at file:line:column, for the config that is found or for each file', () => {
    const { jeson } = inProject(files)
    expect(jeson('check')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^app\.local\.jes:1:5: warning: .*ok: 2 files, 1 warning\n$/s),
    })
    expect(jeson('check --strict')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('app.local.jes:1:5: error: '),
    })
    expect(jeson('check bad.jes app.jes gone.jes')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad\.jes:2:5: error.*gone\.jes: error/s),
    })
  })

  test('--json', () => {
    const { status, stdout, stderr } = inProject(files).jeson('check --json app.local.jes -', { input: 'x {' })
    expect([status, stderr]).toEqual([1, ''])
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      errors: [{ code: 'unclosed-bracket', origin: '<stdin>:1:3' }],
      warnings: [{ code: 'no-match' }],
    })
  })

  test('--watch starts on a broken config, and follows it', async () => {
    const { cwd } = inProject({ 'app.jes': 'a = ;\n' })
    const running = background([commandIn(cwd), 'check', '--watch'], { cwd })
    await until(() => expect(running.output).toContain('app.jes:1:5: error'))
    write(cwd, { 'app.jes': 'a = 1\n' })
    await until(() => expect(running.output).toContain('ok: 1 file, 0 warnings'))
  })
})

describe('print and explain', () => {
  test("take the loader's options", () => {
    const { jeson } = inProject({
      'shop.jes': "a = 1 b = site c = 'x y'",
      'shop.m.jes': 'a = 2',
      'host.json': '{"site": "s"}',
      'x.jes': 'n = 9007199254740993',
    })
    expect(jeson('print --name shop --mode m --host host.json')).toEqual(prints("a = 2\nb = 's'\nc = 'x y'\n"))
    expect(jeson('print c --name=shop --host host.json --env-prefix S', { env: { S_C: 'z' } })).toEqual(prints('z\n'))
    expect(jeson('print --json --file x.jes --file -', { input: 'm = 1' })).toEqual(
      prints('{\n  "n": 9007199254740993,\n  "m": 1\n}\n'),
    )
    expect(JSON.parse(jeson('explain a --json --name shop --mode m').stdout)).toMatchObject({
      value: 2,
      source: { name: 'shop.m.jes:1:5' },
      overrode: [{ text: '1' }],
    })
    expect(jeson('print nope --file x.jes')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("nothing at 'nope'"),
    })
  })

  test('mask secrets unless --reveal is given', () => {
    const { jeson } = inProject({
      'app.jes': "dsn = 'old' url = `x${dsn}`",
      'app.local.jes': "dsn = 'hunter22'",
      'schema.js': SCHEMA,
      'other.jes': "apiKey = 'hunter22'",
    })
    expect(jeson('print --schema schema.js')).toEqual(prints("port = 1\ndsn = '[secret]'\nurl = '[secret]'\n"))
    expect(jeson('print --schema schema.js --reveal')).toEqual(
      prints("port = 1\ndsn = 'hunter22'\nurl = 'xhunter22'\n"),
    )
    expect(jeson('explain dsn --schema schema.js').stdout).not.toMatch(/hunter|old/)
    expect(jeson('explain dsn --schema schema.js --reveal').stdout).toMatch(/hunter22.*'old'/s)
    expect(jeson('print --file other.jes')).toEqual(prints("apiKey = '[secret]'\n"))
  })

  test('run no code but the schema', () => {
    const bomb = "console.log('executed')"
    const { jeson } = inProject({ 'app.config.js': bomb, '.config/config.js': bomb, 'host.js': bomb })
    for (const args of ['print', 'print --host host.js', 'check app.config.js'])
      expect(jeson(args)).toMatchObject({ status: 1, stdout: '' })
  })
})

describe('fmt', () => {
  test('formats in place, and leaves a broken file alone', () => {
    const { jeson, text } = inProject({
      'a.jes': 'a:1',
      'sub/b.jes': 'b = 1\n',
      'sub/c.jes': 'c {',
      'd.json': '{"d":1}',
    })
    expect(jeson('fmt --check a.jes sub/b.jes')).toEqual({ status: 1, stdout: 'a.jes\n', stderr: '' })
    expect(text('a.jes')).toBe('a:1')
    expect(jeson('fmt')).toMatchObject({
      status: 1,
      stdout: 'a.jes\n',
      stderr: expect.stringContaining(native('sub/c.jes:1:3')),
    })
    expect(['a.jes', 'sub/c.jes', 'd.json'].map(text)).toEqual(['a = 1\n', 'c {', '{"d":1}'])
    expect(jeson('fmt --check a.jes')).toEqual(prints(''))
    expect(jeson('fmt -', { input: '{"d":1}' })).toEqual(prints('{ "d": 1 }\n'))
  })
})

describe('set', () => {
  test.each([
    [['n', '-5'], "n = -5 s = '1.9' // c\n"],
    ...['two words', '1 # 2', '007', '1.10'].map((text) => [['x', text], `n = 1 s = '1.9' // c\nx = '${text}'\n`]),
    [['n', '5', '--string'], "n = '5' s = '1.9' // c\n"],
    [['s', '1.10'], "n = 1 s = '1.10' // c\n"],
    [['s', '1.10', '--literal'], 'n = 1 s = 1.1 // c\n'],
    [['d.l', '[1, true]'], "n = 1 s = '1.9' // c\nd { l [1, true] }\n"],
    [['n', '--remove'], "s = '1.9' // c\n"],
  ])('%j', (args, edited) => {
    const { jeson, text } = inProject({ 'a.jes': "n = 1 s = '1.9' // c\n" })
    expect(jeson(['set', 'a.jes', ...args])).toEqual(prints(''))
    expect(text('a.jes')).toBe(edited)
  })

  test('goes by the last value of a fallback, and writes JSON into an empty .json file', () => {
    const { jeson, text } = inProject({ 'a.jes': "v = env.V ?? '1.0'", 'b.json': '' })
    jeson('set a.jes v 2')
    jeson('set b.json a x')
    expect([text('a.jes'), JSON.parse(text('b.json'))]).toEqual(["v = '2'", { a: 'x' }])
  })

  test('replaces the file behind a link in one step, and keeps its mode', () => {
    const { cwd, jeson, text } = inProject({ 'real/a.jes': 'a = 1' })
    const real = path.join(cwd, 'real/a.jes')
    fs.chmodSync(real, 0o640)
    fs.symlinkSync('real/a.jes', path.join(cwd, 'link.jes'))
    const reader = fs.openSync(real)
    expect(jeson('set link.jes a 2').status).toBe(0)
    expect([fs.readFileSync(reader, 'utf8'), text('real/a.jes')]).toEqual(['a = 1', 'a = 2'])
    fs.closeSync(reader)
    expect([
      fs.readlinkSync(path.join(cwd, 'link.jes')),
      fs.statSync(real).mode & 0o777,
      fs.readdirSync(path.dirname(real)),
    ]).toEqual(['real/a.jes', 0o640, ['a.jes']])
  })

  test.each(
    UNICODE_ENCODINGS.flatMap((name) => [
      [name, '\ufeff'],
      [name, ''],
    ]),
  )('keeps %s with the mark %j', (encoding, mark) => {
    const { jeson, bytes } = inProject({ 'a.jes': encoded(`${mark}a = 'é'\r\n`, encoding) })
    jeson('set a.jes b 😀')
    expect(bytes('a.jes')).toEqual(encoded(`${mark}a = 'é'\r\nb = '😀'\r\n`, encoding))
  })

  test('keeps a code page, or else leaves the file untouched', () => {
    const latin1 = (text) => Buffer.from(text, 'latin1')
    const { jeson, bytes } = inProject({ 'a.jes': latin1("a = '\xe9'"), 'j.jes': latin1("a = '\x95\x5c'") })
    expect(jeson('set a.jes a é€ --encoding windows-1252').status).toBe(0)
    expect(jeson('set a.jes a 表 --encoding windows-1252')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('left as it was'),
    })
    expect(jeson('set a.jes a x').stderr).toContain('a.jes:1:6')
    expect(bytes('a.jes')).toEqual(latin1("a = '\xe9\x80'"))
    jeson('set j.jes a 表表 --encoding shift_jis')
    expect(bytes('j.jes')).toEqual(latin1("a = '\x95\x5c\x95\x5c'"))
  })

  test('leaves the file untouched, and nothing beside it, when the write fails', () => {
    const content = `a = 1\n${'// filler\n'.repeat(2000)}`
    const { cwd, shell, text } = inProject({ 'sub/a.jes': content })
    expect(shell('ulimit -f 4; "$JESON" set sub/a.jes a 2')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('left as it was'),
    })
    expect([text('sub/a.jes'), fs.readdirSync(path.join(cwd, 'sub'))]).toEqual([content, ['a.jes']])
  })
})

test('convert goes both ways', () => {
  const json = '// head\n{\n  "a b": "it\'s", // why\n\n  "pool": {\n    "max": 1.50\n  }\n}\n'
  const { jeson } = inProject({ 'a.json': json, 'b.jes': 'a = 1 // c\nb = [a]' })
  const converted = "// head\n'a b' = 'it\\'s' // why\n\npool { max = 1.50 }\n"
  expect(jeson('convert a.json')).toEqual(prints(converted))
  expect(jeson('convert -', { input: json })).toEqual(prints(converted))
  expect(jeson('convert b.jes')).toEqual(prints('{\n  "a": 1,\n  "b": [\n    1\n  ]\n}\n'))
})

describe('the terminal', () => {
  test('never gets a control character from a file', () => {
    const { jeson } = inProject({
      'app.jes': "// \u001b[2J\n'k\\u001b' = 1 a = '\\u001b]0;x\\u0007\\r\u009b\u202e' b = c /* \u001b */",
      // Windows allows no such character as the escape in a name.
      [isWindows ? 'x\u009b.jes' : 'x\u001b.jes']: 'a:1',
    })
    for (const args of [
      'print',
      'print a',
      'print --json',
      'explain a',
      'check',
      'check --json',
      'convert app.jes',
      'convert app.jes --to jeson',
      'fmt --check',
    ]) {
      const { stdout, stderr } = jeson(args)
      expect(stdout + stderr, args).toMatch(/^[\n -~]+$/)
    }
  })

  test('may close the pipe', () => {
    const { shell } = inProject({ 'app.jes': `l [${"'a long enough line of text'\n".repeat(20_000)}]` })
    expect(shell('{ "$JESON" print; echo $? >&2; } | head -n 1')).toEqual({ status: 0, stdout: 'l [\n', stderr: '0\n' })
  })

  test.runIf(spawnSync('script', ['-qec', 'true', '/dev/null']).status === 0)(
    'has colour, unless NO_COLOR is set',
    () => {
      const { shell } = inProject({ 'app.jes': 'a = ;' })
      const onTerminal = (env) => shell(`script -qec '"$JESON" check' /dev/null`, { TERM: 'xterm', ...env }).stdout
      expect(onTerminal({})).toContain('\u001b[1;31merror')
      expect(onTerminal({ NO_COLOR: '1' })).toContain('app.jes:1:5: error')
    },
  )
})

describe.runIf(spawnSync('setfacl', ['--version']).status === 0).each([
  ["with the system's cp", {}],
  ['with no cp', { PATH: '/nowhere' }],
])('set lets nobody gain access, %s', (_, env) => {
  test.each([
    ['a file with an access control list', 'chmod 600 app.jes && setfacl -m u:nobody:rw app.jes'],
    ["a folder's default list, which the file does not have", 'chmod 640 app.jes && setfacl -d -m u:nobody:rw .'],
  ])('%s', (_, setUp) => {
    const { cwd, shell, text } = inProject({ 'app.jes': 'a = 1000\n' })
    expect(shell(setUp).status).toBe(0)
    const before = shell('getfacl app.jes').stdout
    const { stderr } = spawnSync(process.execPath, [commandIn(cwd), 'set', 'app.jes', 'a', '2'], {
      cwd,
      env: { ...process.env, ...env },
    })
    expect([`${stderr}`, text('app.jes'), shell('getfacl app.jes').stdout]).toEqual(['', 'a = 2\n', before])
    expect(fs.readdirSync(cwd).filter((name) => name.startsWith('.jeson'))).toEqual([])
  })
})
