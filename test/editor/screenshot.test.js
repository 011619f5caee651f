// Sets up the scene in docs/editor.png. `SCREENSHOT=1 npm run test:editor -- screenshot` takes the picture again.
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkout } from '../support/index.js'
import { installed, remove } from '../support/stack.js'
import { shop } from './shop.js'
import { eventually, openFolder } from './vscode.js'

const TEXT = `// The shop's settings
host = 'localhost'
port = env.PORT ?? 8080
url = \`http://\${host}:\${port}\`

db {
  name = 'shop'
  pool = 500
  
}
`

const settings = {
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.fontSize': 15,
  'editor.lineHeight': 22,
  'editor.lightbulb.enabled': 'off',
  'editor.cursorBlinking': 'solid',
  'editor.links': false,
  'editor.padding.top': 8,
  'breadcrumbs.enabled': false,
  'workbench.activityBar.location': 'hidden',
  'workbench.statusBar.visible': false,
}

test("the manual's picture shows what the editor does", async () => {
  const folder = await installed(['zod'], { ...shop, 'shop.jes': TEXT })
  onTestFinished(() => remove(folder))
  const code = await openFolder(folder, { settings, view: { viewport: { width: 900, height: 515 } } })
  onTestFinished(code.close)
  const { page } = code

  await code.open('shop.jes')
  await code.command('View: Toggle Primary Side Bar Visibility')
  await page.locator('.squiggly-error').waitFor()
  await page.keyboard.press('F8')
  const error = page.locator('.marker-widget')
  await eventually(async () => expect(await error.textContent()).toMatch(/pool.*100/))
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('End')
  await page.keyboard.press('Control+Space')
  await eventually(async () => expect(await code.suggestions()).toEqual(expect.arrayContaining(['ssl', 'timeout'])))
  await page.keyboard.press('Control+Space')
  await page.locator('.suggest-details', { hasText: 'Hosts that serve reads.' }).waitFor()

  // The title bar is left out, since it names the temporary folder.
  if (process.env.SCREENSHOT)
    await page.locator('.part.editor').screenshot({ path: path.join(checkout, 'docs/editor.png') })
})
