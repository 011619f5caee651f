// Which build each tool gets, and a definition among real packages.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { write } from '../support/index.js'
import { otherNode } from '../support/other-node.js'
import { installed, remove, run } from '../support/stack.js'

const USE = ".loadConfig({ files: ['a.jes'] }).catch((error) => console.log(error.message))"

let app
beforeAll(async () => {
  app = await installed(
    [
      'esbuild',
      'webpack',
      'lodash@4',
      'metro@0.83',
      'metro-runtime@0.83',
      '@react-native/babel-preset@0.81',
      '@babel/runtime@7',
    ],
    {
      'imports.js': `import * as jeson from 'jeson'\njeson${USE}`,
      'requires.js': `require('jeson')${USE}`,
    },
  )
})
afterAll(() => remove(app))

test.each([
  'imports.js --platform=neutral',
  'requires.js --platform=neutral --conditions=workerd',
  'requires.js --platform=browser --conditions=custom',
  'imports.js --platform=browser --conditions=custom',
])('where there is no Node, esbuild gets the build that needs none: %s', async (flags) => {
  expect(await run(`esbuild --bundle --format=iife --log-level=error ${flags} | node`, app)).toContain(
    'there is no disk here',
  )
})

test.each(['imports.js', 'requires.js'])('so does Metro for iOS: %s', async (entry) => {
  write(app, {
    'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] }",
    'metro.config.js': `module.exports = { maxWorkers: 1, cacheStores: [], reporter: { update() {} },
      resolver: { useWatchman: false, unstable_conditionNames: ['react-native'], resolverMainFields: ['react-native', 'browser', 'main'] } }`,
  })
  expect(await run(`metro build ${entry} --platform ios --minify false --out ios.js && node ios.js`, app)).toContain(
    'there is no disk here',
  )
})

test('a definition may use lodash, and on Node 22.11 the plug-ins can be required and run it', async () => {
  write(app, {
    'old/jeson.config.ts': "import { merge } from 'lodash'\nexport default merge({}, { host: {}, strict: true })",
    'old/app.jes': 'a = missing',
    'old/main.js': "import file from './app.jes'\nconsole.log(file.text)",
    'old/build.cjs': `console.log(process.version, require('jeson/vite')().name ?? 'vite')
      require('esbuild').build({ entryPoints: ['main.js'], bundle: true, write: false, plugins: [require('jeson/esbuild')()] }).catch(() => {})
      require('webpack')({ entry: './main.js', mode: 'production', plugins: [require('jeson/webpack').plugin()] }, (error, stats) =>
        console.log(error ?? stats.toString('errors-only')))`,
  })
  const output = await run(`cd old && "${otherNode('22.11')}" build.cjs`, app)
  expect([output.includes('v22.11'), output.match(/no match/g)], output).toEqual([true, ['no match', 'no match']])
})
