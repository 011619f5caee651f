// The React, Vue and Svelte recipes of docs/forms.md, from the packed package.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../browser/chromium.js'
import { newPage, soon } from '../browser/page.js'
import { blocksOf } from '../support/docs.js'
import { background, freePort, until, write } from '../support/index.js'
import { attempt, cleanEnv, installed, remove, run } from '../support/stack.js'
import { apps, shared, tsconfig } from './form-apps.js'

const LANGUAGES = { react: 'tsx', vue: 'vue', svelte: 'svelte' }
const CHECKERS = {
  react: 'tsc -p',
  vue: 'vue-tsc -p',
  svelte: 'svelte-check --fail-on-warnings --output machine --workspace',
}
const frameworks = Object.keys(LANGUAGES)
const recipeOf = (name) =>
  blocksOf('docs/forms.md', 'In React, Vue and Svelte').find(({ language }) => language === LANGUAGES[name]).text

let app
let browser
beforeAll(async () => {
  const tools = `vite typescript zod @types/node react react-dom @types/react @types/react-dom
    vue vue-tsc @vitejs/plugin-vue svelte svelte-check @sveltejs/vite-plugin-svelte`
  app = await installed(tools.split(/\s+/), shared)
  for (const name of frameworks) {
    const recipe = { [`ContactForm.${LANGUAGES[name]}`]: recipeOf(name) }
    write(path.join(app, name), { ...apps[name], ...recipe, 'tsconfig.json': tsconfig() })
  }
  browser = await launch()
})
afterAll(async () => {
  await browser?.close()
  remove(app)
})

/** Type-checks these files as a project of their own. */
function check(checker, files) {
  const folder = fs.mkdtempSync(path.join(app, 'types-'))
  write(folder, { 'tsconfig.json': tsconfig(), ...files })
  return attempt(`${checker} ${path.basename(folder)}`, app)
}
const PASSES = { status: 0, output: '' }

/** Builds for development, in which a framework says what is wrong with hydration, and serves the server's HTML. */
async function serve(name) {
  const env = { NODE_ENV: 'development' }
  await run(
    `vite build ${name} -c vite.config.js && vite build ${name} -c vite.config.js --ssr server.js --outDir ssr`,
    app,
    env,
  )
  const html = await run(`node ${name}/ssr/server.js`, app, env)
  const shell = fs.readFileSync(path.join(app, name, 'dist/index.html'), 'utf8')
  write(app, { [`${name}/dist/index.html`]: shell.replace('<!--app-->', () => html.trim()) })
  const port = await freePort()
  const args = ['node_modules/.bin/vite', 'preview', name, '--host', '127.0.0.1', '--port', `${port}`]
  const server = background(args, { cwd: app, env: cleanEnv })
  await until(() => expect(server.output).toContain('Local:'), 60_000)
  return { html, address: `http://127.0.0.1:${port}/` }
}

describe.each(frameworks)('%s', (name) => {
  test('the recipe has no type error', () => run(`${CHECKERS[name]} ${name}`, app))

  test('it hydrates, keeps the typing until another record comes, and saves once', async () => {
    const { html, address } = await serve(name)
    expect(html).toMatch(/^(<!--.*?-->)*<div><h1>Render (<!-- -->)?0<\/h1>/)
    expect(html).not.toMatch(/\[object |=>|=&gt;/)

    const page = await newPage(browser)
    const complaints = []
    page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()))
    await page.goto(address)
    const field = (name) => page.getByRole('textbox', { name })
    const press = (name) => page.getByRole('button', { name }).click()
    const shown = async () => [await field('Name').inputValue(), await field('Email').inputValue()]
    await page.getByRole('form', { name: 'Contact' }).waitFor()
    expect(await page.evaluate(() => window.serverHeading === document.querySelector('h1'))).toBe(true)
    expect(await shown()).toEqual(['Front desk', 'desk@example.com'])

    await field('Name').fill('Typed')
    await field('Email').fill('nowhere')
    await press('Save')
    await page.getByText('Give an address.').waitFor()
    await press('Same record')
    await page.getByRole('heading', { name: 'Render 1' }).waitFor()
    expect(await shown()).toEqual(['Typed', 'nowhere'])
    expect(await page.getByText('Give an address.').count()).toBe(1)

    await press('Next record')
    await soon(shown).toEqual(['Warehouse', 'store@example.com'])
    expect(await page.getByText('Give an address.').count()).toBe(0)

    await field('Name').fill('Stores')
    await page.getByRole('button', { name: 'Save' }).dblclick()
    await press('Same record')
    await page.getByRole('heading', { name: 'Render 2' }).waitFor()
    expect(await page.evaluate(() => window.saves)).toEqual([{ name: 'Stores', email: 'store@example.com' }])
    expect(complaints).toEqual([])
  })
})

describe('types', () => {
  test('React takes typed refs and handlers, and refuses wrong properties', async () => {
    const result = await check(CHECKERS.react, {
      'uses.tsx': `import 'jeson/forms/react'
        import type { JesonAlertElement, JesonFormElement } from 'jeson/forms'
        import { useRef } from 'react'
        interface Contact { name: string; seats: number | null }
        export function Uses({ contact }: { contact: Contact }) {
          const [typed, plain] = [useRef<JesonFormElement<Contact>>(null), useRef<JesonFormElement>(null)]
          return [
            <jeson-form ref={typed} key="a" className="wide" defaultValues={contact}><input slot="seats" /></jeson-form>,
            <jeson-form ref={plain} values={contact} oncancel={({ currentTarget }) => currentTarget.reset()} />,
            <jeson-form ref={(form) => form?.reset()} onchange={({ detail }) => detail.name} />,
            <jeson-form ref={(form: JesonFormElement<Contact> | null) => form?.reset()} />,
            <jeson-form shouldSave={async ({ seats }: Contact) => seats !== 0} onsave={(_: CustomEvent<Contact>) => {}} />,
            <jeson-form shouldSave={({ name }) => name !== ''} />,
            <jeson-alert ref={useRef<JesonAlertElement>(null)} definition={undefined} />,
            // @ts-expect-error
            <jeson-form template="form.jes" />,
            // @ts-expect-error
            <jeson-form shouldSave={() => 1} />,
            // @ts-expect-error
            <jeson-form shouldSave={(name: string) => name !== ''} />,
            // @ts-expect-error
            <jeson-form onsave={({ detail }) => detail.name.trim()} />,
            // @ts-expect-error
            <jeson-form onSave={() => {}} />,
            // @ts-expect-error
            <jeson-form ref={useRef<HTMLInputElement>(null)} />,
            // @ts-expect-error
            <jeson-alert definition="delete.jes" />,
          ]
        }`,
    })
    expect(result).toEqual(PASSES)
  })

  test('Vue takes typed refs and handlers, and refuses wrong properties', async () => {
    const result = await check(CHECKERS.vue, {
      'Uses.vue': `<script setup lang="ts">
        import 'jeson/forms/vue'
        import type { JesonFormElement } from 'jeson/forms'
        import { useTemplateRef } from 'vue'
        interface Contact { name: string; seats: number | null }
        const typed = useTemplateRef<JesonFormElement<Contact>>('typed')
        const ask = async ({ seats }: Contact) => seats !== 0
        const hear = (_: CustomEvent<Contact>) => typed.value?.values.seats?.toFixed()
        </script>
        <template>
          <jeson-form ref="typed" class="wide" :should-save="ask" @save="hear" @change="({ detail }) => detail.name" />
          <!-- @vue-expect-error -->
          <jeson-form template="form.jes" />
          <!-- @vue-expect-error -->
          <jeson-form :should-save="() => 1" />
          <!-- @vue-expect-error -->
          <jeson-alert definition="delete.jes" />
        </template>`,
    })
    expect(result).toEqual(PASSES)
  })

  test.each([
    ['react', 'template={template}', 'template={contact}'],
    ['vue', ':template="template"', ':template="contact"'],
    ['svelte', 'form.template = template', 'form.template = contact'],
  ])('in %s, the recipe is refused with a record for a template', async (name, right, wrong) => {
    const { status, output } = await check(CHECKERS[name], {
      [`Wrong.${LANGUAGES[name]}`]: recipeOf(name).replace(right, wrong),
    })
    expect(output).toMatch(/Wrong\.\w+.*Type 'Contact' is (missing|not assignable)/)
    expect(status).not.toBe(0)
  })

  test('a program may keep its own JSX declaration', async () => {
    const result = await check(CHECKERS.react, {
      'own.tsx': `import type { JesonFormElement } from 'jeson/forms'
        type Values = JesonFormElement['values']
        declare module 'react' {
          namespace JSX {
            interface IntrinsicElements {
              'jeson-form': Partial<Pick<JesonFormElement, 'template' | 'values' | 'shouldSave'>> & {
                onsave?(event: CustomEvent<Values>): void
              }
            }
          }
        }
        const shouldSave = async ({ Email = '' }: Values) => Email.includes('@') || { Email: 'Give an address.' }
        export const form = <jeson-form values={{}} shouldSave={shouldSave} onsave={({ detail }) => detail.Email?.trim()} />`,
    })
    expect(result).toEqual(PASSES)
  })

  test.each([true, false])(
    'a server with no DOM can import valuesSchema, with skipLibCheck %s',
    async (skipLibCheck) => {
      const server = `import { valuesSchema } from 'jeson/forms'
      import type { FormTemplate } from 'jeson/schema'
      export function seatsIn(template: FormTemplate, body: unknown): number | undefined {
        const result = valuesSchema<{ seats: number }>(template)['~standard'].validate(body)
        return result.issues ? undefined : result.value.seats
      }
      // @ts-expect-error
      document.title`
      const result = await check('tsc -p', {
        'tsconfig.json': tsconfig({
          lib: ['es2023'],
          jsx: undefined,
          types: ['node'],
          module: 'nodenext',
          verbatimModuleSyntax: false,
          skipLibCheck,
        }),
        'server.mts': server,
        'server.cts': server,
      })
      expect(result).toEqual(PASSES)
    },
  )
})
