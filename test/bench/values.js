// The size of a page whose config is built in by a `*.jeson.ts` module.
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import jeson from 'jeson/esbuild'
import { folderWith, here, table, target } from './measure.js'

export async function values() {
  const cwd = folderWith({
    'app.jes': "api = 'https://api.example.com', timeout = 5000",
    'settings.jeson.ts': "import { loadConfigSync } from 'jeson'\nexport default loadConfigSync().config",
    'settings.js': "import settings from './settings.jeson.ts'\nconsole.log(settings)",
    'form.jes': "title = 'Contact'\nfields [{ name = 'Name' }, { name = 'Email' }]",
    'form.jeson.ts': `import { loadConfigSync } from 'jeson'
      import { formTemplate } from 'jeson/schema'
      export default loadConfigSync({ files: ['form.jes'], schema: formTemplate }).config`,
    'form.js': `import 'jeson/forms'
      import form from './form.jeson.ts'
      document.querySelector('jeson-form').template = form`,
  })
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(cwd, 'node_modules'))
  async function bytesOf(entry) {
    const options = { bundle: true, minify: true, format: 'esm', write: false, plugins: [jeson()] }
    const { outputFiles } = await build({ absWorkingDir: cwd, entryPoints: [entry], ...options })
    return gzipSync(outputFiles[0].contents).length
  }
  const [settings, form] = [await bytesOf('settings.js'), await bytesOf('form.js')]
  table('A whole page with a `*.jeson.ts` module', [
    ['Page', 'Minified and gzipped'],
    ['Two settings', `${settings} bytes`],
    ['A form', `${form} bytes`],
  ])
  target('two settings, in bytes', settings, 500)
  target('a form, in KB', form / 1000, 20)
}
