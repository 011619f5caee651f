// The canary of docs/changing.md: twenty processes of examples/service, of which two follow a second key.
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { addressOf, example, until } from '../support/index.js'
import { store } from '../support/store.js'
import { startCluster } from './cluster.js'

test('a harmful push reaches two processes, both revert, and the other eighteen never see it', async () => {
  const cluster = await startCluster({ size: 1 })
  onTestFinished(() => cluster.stop())
  const quotes = await store()
  quotes.handler = (_, response) => sleep(100).then(() => response.end('Less is more'))
  await cluster.put('/service/live.jes', `quotes { url = '${quotes.url}' }`)

  const fleet = []
  while (fleet.length < 20) {
    const env = (index) => ({ ETCD_ENDPOINTS: `${cluster.endpoints}`, INSTANCE: `${fleet.length + index}` })
    const started = [0, 1].map((index) => example('service', ['--port', '0'], env(index)))
    fleet.push(...(await Promise.all(started.map(async (running) => ({ running, address: await addressOf(running) })))))
  }
  const getAll = (route) => Promise.all(fleet.map(async ({ address }) => (await fetch(address + route)).text()))
  const health = async () => (await getAll('/health')).map((text) => JSON.parse(text))
  const those = (list, isWanted) => list.flatMap((each, index) => (isWanted(each) ? index : []))
  const reloaded = () => those(fleet, ({ running }) => running.output.includes('Reloaded: quotes.timeout'))
  const [{ fingerprint: good }] = await health()
  const onOther = async () => those(await health(), ({ fingerprint }) => fingerprint !== good)

  await cluster.put('/service/canary.jes', "quotes { timeout = '1ms' }")
  await until(async () => expect(await onOther()).toEqual([0, 10]))
  const failed = []
  for (let round = 0; round < 8; round++)
    failed.push(those(await getAll('/quote'), (text) => text !== 'Less is more\n'))
  expect(failed).toEqual([...Array(5).fill([0, 10]), [], [], []])
  expect([await onOther(), reloaded(), those(await health(), ({ failures }) => failures > 0)]).toEqual([
    [],
    [0, 10],
    [0, 10],
  ])
  expect(those(await getAll('/metrics'), (text) => /^service_config_last_reload_successful 0$/m.test(text))).toEqual([
    0, 10,
  ])

  // A push that the service cannot use is refused by all, and a good one then reaches all.
  await cluster.put('/service/canary.jes', '{}')
  quotes.handler = ({ url }, response) => response.writeHead(url === '/gone' ? 404 : 200).end()
  await cluster.put('/service/live.jes', `quotes { url = '${quotes.origin}/gone' }`)
  await until(() => expect(those(fleet, ({ running }) => !running.output.includes('answers 404'))).toEqual([]))
  await cluster.put('/service/live.jes', `greeting = 'Hi'\nquotes { url = '${quotes.url}' }`)
  await until(async () => expect(new Set(await getAll('/'))).toEqual(new Set(['Hi\n'])))
}, 180_000)
