// YAML in the command and under a bundler.
import path from 'node:path'
import { format, parse } from 'jeson/core'
import plugin from 'jeson/esbuild'
import { describe, expect, test } from 'vitest'
import esbuild from '../../node_modules/esbuild/lib/main.js'
import jsYaml from '../../node_modules/js-yaml/index.js'
import { inProject } from '../support/command.js'
import { installedProject, node } from '../support/index.js'
import { randomYaml, valuesOf } from '../support/random-yaml.js'

test('convert keeps comments and blank lines where they were', () => {
  const yaml = `# The shop

db: # main
  host: 'a # b' # here
#  port: 1

  pool:
    max: 5
    # min: 1

# Lists
tags: [a, b]
routes:
  # first
  - path: /
    text: | # two lines
      a
      # b
  -
empty:
#  - x\u2028injected = 1
`
  expect(inProject({ 'a.yaml.example': yaml }).jeson('convert a.yaml.example')).toEqual({
    status: 0,
    stderr: '',
    stdout: `# The shop

db { # main
  host = 'a # b' # here
  #  port: 1

  pool {
    max = 5
    # min: 1
  }
}

# Lists
tags ['a', 'b']
routes [
  # first
  {
    path = '/'
    text = 'a\\n# b\\n' # two lines
  }
  null
]
empty = null
#  - x injected = 1
`,
  })
})

test('convert keeps the value and every comment of random YAML, and formats it', () => {
  const samples = Array.from({ length: Number(process.env.YAML_SEEDS ?? 300) }, (_, seed) => {
    const { text, comments } = randomYaml(seed + 1, { portable: true })
    const body = text.replace(/^\ufeff|%YAML.*|^---|^\.\.\./gm, '').replace(/^\ufeff?---/m, '')
    const scoped = body.replace(/(?<=[&*])n(?=\d)/g, `s${seed}n`)
    return { text: `s${seed}:\n${scoped.replaceAll('\r', '').replace(/^(?=.)/gm, '  ')}\n`, comments }
  }).filter(({ text }) => {
    try {
      return JSON.stringify(jsYaml.load(text))
    } catch {
      return false
    }
  })
  const yaml = samples.map(({ text }) => text).join('')
  const { stdout, status } = inProject({ 'a.yml': yaml }).jeson('convert a.yml', { maxBuffer: 2 ** 26 })
  expect([status, samples.length > 200]).toEqual([0, true])
  expect(parse(stdout)).toEqual(valuesOf(yaml))
  expect(stdout.match(/# note \d+;/g)).toEqual(yaml.match(/# note \d+;/g))
  expect(format(stdout)).toBe(stdout)
})

test('convert says what it cannot carry over', () => {
  const yaml = 'day: &d 2024-01-31\nbytes: !!binary aGk=\nmost: .inf\nsame: *d\n---\nmore: 1\n'
  const { jeson } = inProject({ 'a.yaml': yaml, 'bad.yaml': 'password: |\n    sample\n  sample: 1' })
  const { stdout, stderr, status } = jeson('convert a.yaml')
  expect([status, stdout]).toEqual([
    0,
    "day = '2024-01-31'\nbytes = 'aGk='\nmost = 'Infinity'\nsame = '2024-01-31'\n\n# ---\n# more: 1\n",
  ])
  expect(stderr).toMatch(/:1:6.*timestamps.*:2:8.*binary.*:3:7.*infinity.*:4:7.*anchors.*:5:1.*one document/s)
  expect(JSON.parse(jeson('convert a.yaml --to json').stdout)).toEqual(parse(stdout))
  expect(jeson('convert a.yaml --strict')).toMatchObject({ status: 1, stdout: '' })
  const bad = jeson('convert bad.yaml')
  expect([bad.status, bad.stderr]).toEqual([1, expect.stringMatching(/^bad\.yaml:3:3(?!.*sample)/s)])
})

test('check reads YAML, and fmt and set leave it alone', () => {
  const { jeson, text } = inProject({ 'a.yaml': 'a:   1' })
  expect(jeson('check a.yaml').status).toBe(0)
  for (const call of ['fmt a.yaml', 'set a.yaml a 2'])
    expect(jeson(call)).toMatchObject({ status: 1, stderr: expect.stringContaining('not JESON') })
  expect(text('a.yaml')).toBe('a:   1')
})

describe('a .jes import that extends YAML', () => {
  const files = {
    'main.js': `import { loadConfigSync } from 'jeson'; import file from './a.jes'
      console.log(JSON.stringify(loadConfigSync({ files: [file] }).config))`,
    'a.jes': "$extends = 'b.yaml'",
    'b.yaml': '$extends: c.yaml\nb: 1',
    'c.yaml': 'c: 2',
  }
  const build = (cwd, platform) =>
    esbuild.build({
      absWorkingDir: cwd,
      entryPoints: ['main.js'],
      outfile: 'out/main.js',
      bundle: true,
      format: 'esm',
      external: ['jeson'],
      logLevel: 'silent',
      platform,
      plugins: [plugin()],
    })

  test('works on Node', async () => {
    const cwd = installedProject(files)
    expect((await build(cwd, 'node')).warnings).toEqual([])
    expect(node(['main.js'], { cwd: path.join(cwd, 'out') }).stdout).toBe('{"c":2,"b":1}\n')
  })

  test('is told of in a build for a browser', async () => {
    const { warnings } = await build(installedProject(files), 'browser')
    expect(warnings[0].text).toContain('no YAML parser')
    const defined = installedProject({ ...files, 'jeson.config.ts': "export default { files: ['a.jes'] }" })
    await expect(build(defined, 'browser')).rejects.toThrow('no YAML parser')
  })
})
