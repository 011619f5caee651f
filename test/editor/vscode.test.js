// The built extension in a real VS Code, with the packed jeson installed in the project.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { write } from '../support/index.js'
import { installed, remove } from '../support/stack.js'
import { definition, shop } from './shop.js'
import { eventually, openFolder } from './vscode.js'

// In the default dark theme.
const KEY = 'rgb(86, 156, 214)'
const REFERENCE = 'rgb(156, 220, 254)'
const STRING = 'rgb(206, 145, 120)'
const PLAIN = 'rgb(204, 204, 204)'

let folder
beforeAll(async () => {
  folder = await installed(['zod'], {
    ...shop,
    'colours.jes': "first second third\n  'fourth'\n",
    'notes.md': "```jes\nfirst second\nopen = `\n```\n\nprose\n\n- item\n\n  ~~~jeson\n  third 'fourth'\n  ~~~\n",
    'old/legacy.jes': 'wait   =   30s\n',
  })
  // An app in the same workspace, on a release that has no server.
  write(folder, {
    'old/node_modules/jeson/package.json': '{ "bin": { "jeson": "cli.js" }, "exports": { ".": "./index.js" } }',
    'old/node_modules/jeson/cli.js': 'process.exit(2)',
  })
})
afterAll(() => remove(folder))

describe('in a trusted workspace', () => {
  let code
  let keyboard
  beforeAll(async () => {
    code = await openFolder(folder)
    keyboard = code.page.keyboard
    await code.showProblems()
  })
  afterAll(() => code?.close())

  const colours = (...words) => Promise.all(words.map(code.colourOf))
  const shows = (read, expected) => eventually(async () => expect(await read()).toEqual(expected))
  const reports = (pattern) => shows(code.problems, expect.stringMatching(pattern))
  async function edit(text) {
    await code.open('shop.jes')
    await code.replaceText(text)
  }

  test('keys, references and strings have their colours', async () => {
    await code.open('colours.jes')
    await shows(() => colours('first', 'second', 'third', 'fourth'), [KEY, REFERENCE, KEY, STRING])
  })

  test('so they have in Markdown, and a block ends at its fence', async () => {
    await code.open('notes.md')
    await shows(() => colours('first', 'second', 'prose', 'third', 'fourth'), [KEY, REFERENCE, PLAIN, KEY, STRING])
  })

  test('brackets close and indent, and a line can be commented out', async () => {
    await edit('db ')
    await keyboard.type('{\n1')
    await keyboard.press('Control+/')
    await shows(code.text, 'db {\n  // 1\n}')
  })

  test("the schema's error comes and goes as you type, with no save", async () => {
    await edit('port = 80')
    await keyboard.type('.5')
    await reports(/port.*(int|whole)/)
    await keyboard.press('Backspace')
    await keyboard.press('Backspace')
    await shows(code.problems, expect.not.stringContaining('port'))
    expect(fs.readFileSync(path.join(folder, 'shop.jes'), 'utf8')).toBe(shop['shop.jes'])
  })

  test('keys are suggested, and so are values inside a string', async () => {
    await edit('port = 80\n')
    await keyboard.type('lev')
    await shows(code.suggestions, ['level'])
    await edit("port = 80\nlevel = ''")
    await keyboard.press('ArrowLeft')
    await keyboard.type('w')
    await shows(code.suggestions, [expect.stringContaining('warn')])
    await keyboard.press('Tab')
    await shows(code.text, "port = 80\nlevel = 'warn'")
  })

  test("hover gives the schema's description", async () => {
    await edit('port = 80')
    await keyboard.press('Home')
    await code.command('Show or Focus Hover')
    await shows(code.hover, expect.stringContaining('The port to listen on.'))
    await keyboard.press('Escape')
  })

  test('a quick fix corrects a key', async () => {
    await edit("port = 80\nlevle = 'warn'")
    await reports(/levle/)
    await keyboard.press('Home')
    await keyboard.press('Control+.')
    await code.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'level' }).waitFor()
    await keyboard.press('Enter')
    await shows(code.text, "port = 80\nlevel = 'warn'")
  })

  test('a document is formatted', async () => {
    await edit('port   =   80')
    await code.command('Format Document')
    await shows(code.text, 'port = 80\n')
  })

  test('a change to the schema counts with no restart', async () => {
    onTestFinished(() => write(folder, { 'jeson.config.ts': definition() }))
    await edit("port = 80\nregion = 'north'")
    await reports(/region/)
    write(folder, { 'jeson.config.ts': definition("region: z.string().min(9, 'name the whole region'),") })
    await reports(/name the whole region/)
  })

  test('an app whose jeson has no server gets the bundled one, and each file has one server', async () => {
    await edit('port = 8px')
    await code.open('old/legacy.jes')
    await reports(/30s is not a number/)
    await code.replaceText('wait   =   30')
    await code.command('Format Document')
    await shows(code.text, 'wait = 30\n')
    await shows(async () => (await code.problems()).match(/\w+ is not a number/g), ['8px is not a number'])
    await edit('port   =   81')
    await code.command('Format Document')
    await shows(code.text, 'port = 81\n')
  })

  test('the restart command starts the server anew', async () => {
    await edit('port = 80.5')
    await reports(/port.*(int|whole)/)
    const trace = path.join(folder, 'definition-ran')
    fs.rmSync(trace)
    await code.command('JESON: Restart Language Server')
    await eventually(() => expect(fs.existsSync(trace)).toBe(true))
    await edit('port = 80\nlevel = 5')
    await reports(/level/)
  })
})

test('until a workspace is trusted, syntax errors show and none of its code runs', async () => {
  const [definitionRan, serverRan] = ['definition-ran', 'server-ran'].map((name) => path.join(folder, name))
  fs.rmSync(definitionRan, { force: true })
  // The installed jeson is the project's code too.
  const command = path.join(folder, 'node_modules/jeson/dist/cli.js')
  fs.appendFileSync(command, `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(serverRan)}, '')\n`)

  const code = await openFolder(folder, { trusted: false })
  onTestFinished(code.close)
  await code.showProblems()
  await code.open('shop.jes')
  await code.replaceText('port = 30s')
  await eventually(async () => expect(await code.problems()).toContain('30s is not a number'))
  // The warning shows that the server has seen this text.
  await code.replaceText("port = 80.5\nhost = 'a'\nhost = 'b'")
  await eventually(async () => expect(await code.problems()).toContain('duplicate-key'))
  expect(await code.problems()).not.toMatch(/port.*(int|whole)/)
  expect([definitionRan, serverRan].filter(fs.existsSync)).toEqual([])

  // In some starts, VS Code leaves its own command for this out of the palette.
  await code.page.locator('.statusbar').getByText('Restricted Mode').click()
  await code.page
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click()
  await eventually(async () => expect(await code.problems()).toMatch(/port.*(int|whole)/))
  expect([definitionRan, serverRan].filter(fs.existsSync)).toHaveLength(2)
})
