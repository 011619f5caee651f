// Starts a real VS Code with the built extension, and works it from Chromium as a person would.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect } from 'vitest'
import { launch } from '../browser/chromium.js'
import { checkout, until, write } from '../support/index.js'
import { cleanEnv } from '../support/stack.js'
import { codeServer } from './install-code-server.js'

const PATIENCE = 40_000

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'git.enabled': false,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
}

/** Retries an assertion until it holds. */
export const eventually = (assertion) => until(assertion, PATIENCE)

/** Opens a folder. With `trusted: false` it is in Restricted Mode, as a folder is that VS Code has not seen before. */
export async function openFolder(folder, { trusted = true, settings, view } = {}) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-vscode-'))
  write(home, {
    'config.yaml': 'auth: none\n',
    'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
  })
  const own = [codeServer, '--config', `${home}/config.yaml`, '--user-data-dir', `${home}/data`]
  // An empty gallery turns the marketplace off.
  const env = { ...cleanEnv, HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: '{}' }
  const vsix = path.join(checkout, 'editors/vscode/jeson.vsix')
  execFileSync(process.execPath, [...own, '--install-extension', vsix], { env })

  const off = ['telemetry', 'update-check', 'proxy', ...(trusted ? ['workspace-trust'] : [])]
  const flags = ['--bind-addr', '127.0.0.1:0', ...off.map((name) => `--disable-${name}`)]
  // In a process group of its own, which takes the extension host and the language servers with it.
  const server = spawn(process.execPath, [...own, ...flags], { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const exited = once(server, 'exit')
  let output = ''
  for (const stream of [server.stdout, server.stderr]) {
    stream.on('data', (data) => {
      output += data
    })
  }

  let browser
  async function close() {
    await browser?.close()
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL')
    await exited
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }

  try {
    const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)/
    await eventually(() => expect(output).toMatch(listening))
    const [, address] = listening.exec(output)
    browser = await launch()
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...view })
    page.setDefaultTimeout(PATIENCE)
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`)
    await page.getByRole('treeitem', { name: 'package.json' }).waitFor()
    return { ...controlsOf(page), page, close }
  } catch (error) {
    await close()
    throw error
  }
}

function controlsOf(page) {
  const { keyboard } = page
  const editor = page.locator('.editor-instance .monaco-editor').first()
  const textsOf = async (locator) => (await locator.allTextContents()).map((text) => text.replaceAll('\u00a0', ' '))

  async function pick(typed, label) {
    await keyboard.press('F1')
    await page.locator('.quick-input-box input').fill(typed)
    await page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click()
  }
  const command = (title) => pick(`>${title}`, title)

  /** The lines on screen. They are drawn in any order. */
  const text = () =>
    editor.locator('.view-lines > .view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    )

  return {
    command,
    text,
    async open(file) {
      await pick(file, path.basename(file))
      await page.locator(`.editor-instance .monaco-editor.focused[data-uri$="/${file}"]`).waitFor()
    },
    /** Pastes over the whole text, so that nothing is closed or indented on the way. */
    async replaceText(content) {
      await editor.locator('.view-lines').click()
      await keyboard.press('Control+A')
      await page.evaluate((pasted) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', pasted)
        document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
      }, content)
      await eventually(async () => expect(await text()).toBe(content))
    },
    async showProblems() {
      await command('View: Focus Problems (Errors, Warnings, Infos)')
      await page.locator('.markers-panel').waitFor()
    },
    problems: async () =>
      (await textsOf(page.locator('.markers-panel .marker-message-details-container:visible'))).join('\n'),
    suggestions: () => textsOf(page.locator('.suggest-widget.visible .label-name')),
    hover: async () => (await textsOf(page.locator('.monaco-hover:visible'))).join('\n'),
    colourOf: (word) =>
      editor
        .locator('.view-line span span', { hasText: word })
        .first()
        .evaluate((span) => getComputedStyle(span).color),
  }
}
