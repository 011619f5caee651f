// Drives examples/contacts.
import fs from 'node:fs'
import path from 'node:path'
import { edit } from 'jeson'
import { expect, onTestFinished } from 'vitest'
import { addressOf, example, project, write } from '../support/index.js'
import { copyDefinitions } from './contacts-folder.js'
import { focusedIn } from './page.js'

/** Runs the example on a copy of its definitions, and opens it. */
export async function openContacts(browser, viewport = { width: 1100, height: 800 }) {
  const folder = project()
  copyDefinitions(folder)
  const server = example('contacts', [folder], { PORT: '0' })
  const address = await addressOf(server)
  const context = await browser.newContext({ viewport })
  const crashes = []
  context.on('weberror', (error) => crashes.push(error.error()))
  onTestFinished(async () => {
    await context.close()
    expect(crashes).toEqual([])
  })
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8')
  const set = (file, values) =>
    write(folder, { [file]: Object.entries(values).reduce((text, [at, value]) => edit(text, at, value), read(file)) })
  const stored = () => JSON.parse(read('contacts.local.json'))
  const restart = () => example('contacts', [folder], { PORT: new URL(address).port })
  const newTab = () => openTab(context, address)
  return { ...(await newTab()), server, folder, address, read, set, stored, restart, newTab }
}

async function openTab(context, address) {
  const page = await context.newPage()
  await page.goto(address)
  const button = (name) => page.getByRole('button', { name, exact: true })
  const field = (name) => page.getByLabel(name, { exact: true })
  return {
    page,
    button,
    field,
    names: () => page.locator('#contacts strong').allTextContents(),
    focused: () => focusedIn(page),
    async choose(name) {
      await page.getByRole('navigation').getByRole('button', { name }).click()
      await field('Name').waitFor()
    },
    async save() {
      await button('Save').click()
      await page.locator('jeson-form').waitFor({ state: 'detached' })
    },
    async remove() {
      await button('Delete').click()
      await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click()
    },
  }
}

export const EVERYONE = ['Front desk', 'Warehouse', 'Night shift']
