// A real etcd cluster on loopback. It is written to with etcdctl, which shares no code with `fromEtcd`.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { freePorts, newFolder, retried, Server } from './servers.js'

async function etcdctl(args, input) {
  const done = promisify(execFile)('etcdctl', ['--command-timeout=2s', ...args], { env: { PATH: process.env.PATH } })
  done.child.stdin.on('error', () => {}).end(input)
  return (await done).stdout
}

class Member extends Server {
  isFrozen = false

  freeze() {
    this.isFrozen = this.child.kill('SIGSTOP')
  }

  thaw() {
    this.isFrozen = !this.child.kill('SIGCONT')
  }

  get isUp() {
    return !this.isFrozen && this.child.exitCode === null && this.child.signalCode === null
  }

  /** The sum of the metrics whose lines match. */
  async metric(pattern) {
    const lines = (await (await fetch(`${this.metricsUrl}/metrics`)).text()).split('\n')
    const matches = lines.filter((line) => !line.startsWith('#') && pattern.test(line))
    return matches.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0)
  }

  /** Runs etcdctl on this member alone. */
  ctl(...args) {
    return etcdctl([`--endpoints=${this.url}`, ...args])
  }

  /** Comes back as a cluster of one, with the data of a `backup` or with none. */
  async restore(backup) {
    await this.kill()
    fs.rmSync(this.folder, { recursive: true })
    const alone = `--initial-cluster=${this.name}=${this.peer}`
    const place = [`--name=${this.name}`, `--data-dir=${this.folder}`, `--initial-advertise-peer-urls=${this.peer}`]
    if (backup) await etcdctl(['snapshot', 'restore', backup, alone, ...place])
    await this.startWith(alone)
  }

  /** Comes back as a cluster of one, with the data that it had and the id of the cluster that it left. */
  async secede() {
    await this.kill()
    // The others would end themselves if they could reach it, since it tells them that they were removed.
    const [port] = await freePorts(1)
    await this.startWith('--force-new-cluster', `--listen-peer-urls=http://127.0.0.1:${port}`)
  }

  async startWith(...flags) {
    this.args.push(...flags)
    await this.start()
    await retried(async () => {
      if (!(await this.metric(/^etcd_server_is_leader /))) throw new Error(`it is not the leader: ${this.log}`)
    })
  }

  watches() {
    return this.metric(/^etcd_debugging_mvcc_watcher_total /)
  }
}

/** `tls` and `clientTls` have a certificate's files. With `configFile`, the settings are given in a file and not as flags. */
export async function startCluster({ size = 3, settings = {}, tls, clientTls = tls, configFile = false } = {}) {
  const folder = newFolder()
  const ports = await freePorts(3 * size)
  const urlAt = (index, scheme = 'http') => `${scheme}://127.0.0.1:${ports[index]}`
  const names = Array.from({ length: size }, (_, index) => `member${index}`)
  const members = names.map((name, index) => {
    const [url, peer, metricsUrl] = [urlAt(index, tls && 'https'), urlAt(size + index), urlAt(2 * size + index)]
    const all = {
      name,
      'data-dir': path.join(folder, name),
      'listen-client-urls': url,
      'advertise-client-urls': url,
      'listen-peer-urls': peer,
      'initial-advertise-peer-urls': peer,
      'listen-metrics-urls': metricsUrl,
      'initial-cluster': names.map((each, at) => `${each}=${urlAt(size + at)}`).join(),
      'bcrypt-cost': 4,
      ...(tls && { 'client-cert-auth': true, 'trusted-ca-file': tls.ca, 'cert-file': tls.cert, 'key-file': tls.key }),
      ...settings,
    }
    const file = path.join(folder, `${name}.yaml`)
    if (configFile) fs.writeFileSync(file, JSON.stringify(all))
    const args = configFile ? ['--config-file', file] : Object.entries(all).map(([key, value]) => `--${key}=${value}`)
    return Object.assign(new Member('etcd', args, ports[index]), {
      name,
      url,
      peer,
      metricsUrl,
      folder: all['data-dir'],
    })
  })

  const flags = tls ? [`--cacert=${tls.ca}`, `--cert=${clientTls.cert}`, `--key=${clientTls.key}`] : []
  const up = () => members.filter((member) => member.isUp)

  const ctl = (args, input) => etcdctl([`--endpoints=${up().map(({ url }) => url)}`, ...flags, ...args], input)

  const cluster = {
    members,
    endpoints: members.map(({ url }) => url),
    ctl,
    /** Gives the revision. It tries again during an election. */
    put: (key, text) =>
      retried(async () => JSON.parse(await ctl(['put', '-w=json', key, ...(text ? [] : [''])], text)).header.revision),
    /** Makes these changes, such as `put key value` or `del key`, at one revision. */
    transaction: (...changes) => ctl(['txn'], `\n${changes.join('\n')}\n\n\n`),
    /** Gives the file. */
    async backUp() {
      const file = path.join(folder, 'backup.db')
      await etcdctl([`--endpoints=${up()[0].url}`, ...flags, 'snapshot', 'save', file])
      return file
    },
    leader: () =>
      retried(async () => {
        for (const member of up()) if (await member.metric(/^etcd_server_is_leader /)) return member
        throw new Error('there is no leader')
      }),
    /** Brings every member back, and waits until each answers. */
    async heal() {
      for (const member of members) if (member.isFrozen) member.thaw()
      await Promise.all(members.map((member) => member.start()))
      await retried(() => ctl(['endpoint', 'health']))
    },
    /** The user `shop`, with the password `hunter22`, may then read under /shop/. */
    async requirePasswords() {
      const commands = ['user add root:root', 'user grant-role root root', 'user add shop:hunter22', 'role add reader']
      commands.push('role grant-permission reader --prefix read /shop/', 'user grant-role shop reader', 'auth enable')
      for (const command of commands) await ctl(command.split(' '))
      flags.push('--user=root:root')
    },
    async stop() {
      await Promise.all(members.map((member) => member.kill()))
      fs.rmSync(folder, { recursive: true })
    },
  }
  await cluster.heal().catch((error) => cluster.stop().then(() => Promise.reject(error)))
  return cluster
}
