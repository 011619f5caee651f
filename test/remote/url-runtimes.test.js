// `fromUrl` against cut replies, from the runtimes whose `fetch` differs from that of the Node which runs the tests.
import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { CODINGS, packedStore } from '../support/cut-replies.js'
import { project } from '../support/index.js'
import { otherNode } from '../support/other-node.js'
import { installed, remove } from '../support/stack.js'
import { store } from '../support/store.js'
import { bundle } from './bundle.js'

let tools
beforeAll(async () => {
  tools = await installed(['bun', 'deno'])
})
afterAll(() => remove(tools))
const tool = (name) => path.join(tools, 'node_modules/.bin', name)

test.each([
  ['Node 24', () => [otherNode('24')], [...CODINGS, 'zstd']],
  ['Bun', () => [tool('bun'), '--no-install'], ['gzip', 'deflate', 'raw-deflate', 'br', 'zstd']],
  ['Deno', () => [tool('deno'), 'run', '--no-config', '--allow-net=127.0.0.1'], ['gzip', 'br']],
])('%s takes whole replies, and no cut one', async (_, command, codings) => {
  const [{ urlOf }, plain] = [await packedStore(), await store()]
  const texts = ['limit = 26', 'limit = 2641439', 'limit = 2641439']
  const noLastChunk = 'HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n5\r\na = 1\r\n'
  plain.handler = ({ url, socket }) =>
    socket.end(url === '/chunked' ? noLastChunk : `HTTP/1.0 200 OK\r\n\r\n${texts.shift()}`)
  const whole = [plain.url, ...codings.map((coding) => urlOf(coding))]
  const cut = [`${plain.origin}/chunked`, ...codings.flatMap((coding) => [2, 6, 10].map((size) => urlOf(coding, size)))]
  const entry = `import { fromUrl } from 'jeson/remote'
    const read = (url) => fromUrl(url).read({ signal: new AbortController().signal, maxSize: 1000 })
    for (const url of ${JSON.stringify([...whole, ...cut])})
      console.log(await read(url).then((bytes) => new TextDecoder().decode(bytes), (error) => error.message))`
  const [program, ...args] = command()
  const cwd = project({ 'main.mjs': bundle(entry, { platform: 'node' }) })
  const { stdout } = await promisify(execFile)(program, [...args, 'main.mjs'], { cwd })
  const expected = [...whole.map(() => 'limit = 2641439'), ...cut.map(() => 'the reply was cut off')]
  expect(stdout.trim().split('\n')).toEqual(expected)
})
