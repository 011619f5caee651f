// What a page's bundle keeps of the built loader.
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { checkout } from '../support/index.js'

async function bundleOf(name, file) {
  const stdin = { contents: `export { ${name} } from './dist/${file}.js'`, resolveDir: checkout }
  const options = { bundle: true, minify: true, format: 'esm', platform: 'node', packages: 'external', write: false }
  return (await build({ stdin, ...options })).outputFiles[0].text
}

const foundIn = (bundle, words) => words.filter((each) => bundle.includes(each))

test('a page has no words for what only a disk can cause', async () => {
  const words = [
    'dotenv-expansion',
    'dotenv-syntax',
    'reads no .env file',
    'there is no folder',
    '$import is not followed',
    'must hold the config',
    'this file of remoteCache',
    'newest one in remoteCache',
  ]
  expect(foundIn(await bundleOf('watchConfig', 'index'), words)).toEqual(words)
  expect(foundIn(await bundleOf('watchConfig', 'browser'), words)).toEqual([])
})

test('a page has remote layers and the watcher only if it can use them', async () => {
  const [remote, watcher] = ['remote-gone', 'this watcher is closed']
  const kept = async (name) => foundIn(await bundleOf(name, 'browser'), [remote, watcher])
  expect(await kept('loadConfigSync')).toEqual([])
  expect(await kept('loadConfig')).toEqual([remote])
  expect(await kept('watchConfig')).toEqual([remote, watcher])
})
