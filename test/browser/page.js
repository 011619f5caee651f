// Helpers for tests that drive a page.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { expect, inject, onTestFinished } from 'vitest'

export const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 20 })

/** The label or the text of what has the focus, within any shadow root. */
export const focusedIn = (page) =>
  page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement
    return element.labels?.[0]?.textContent ?? element.textContent
  })

/** A page that is closed after the test, and must have thrown nothing by then. */
export async function newPage(browser, options) {
  const page = await browser.newPage(options)
  page.crashes = []
  page.on('pageerror', (error) => page.crashes.push(error.message))
  onTestFinished(async () => {
    await page.close()
    expect(page.crashes).toEqual([])
  })
  return page
}

/** Firefox counts clicks only within one BiDi command, and Playwright sends one for each. So the second is made up. */
export async function doubleClick(locator) {
  if (inject('browser') !== 'firefox') return locator.dblclick()
  await locator.click()
  await locator.dispatchEvent('click', { detail: 2 })
}

export async function accessibilityFaults(page) {
  await page.evaluate(fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'))
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)
}

/** With `SCREENSHOTS` set to a folder, keeps a picture there for a person to look at. */
export async function keepScreenshot(page, name) {
  if (!process.env.SCREENSHOTS) return
  const earlier = page.crashes?.length
  await page.screenshot({ path: `${process.env.SCREENSHOTS}/${inject('browser') ?? 'chromium'}-${name}.png` })
  // Playwright adds a style for it, which Firefox reports if the page's policy forbids that.
  page.crashes?.splice(earlier)
}
