// What etcd and nginx have in common here: a process on loopback, in a folder of its own. The benchmark uses it too.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export const newFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-remote-'))

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

export async function retried(work, timeout = 30_000) {
  for (const end = Date.now() + timeout; ; await sleep(25)) {
    try {
      return await work()
    } catch (error) {
      if (Date.now() > end) throw error
    }
  }
}

const running = new Set()
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

export class Server {
  log = ''

  constructor(command, args, port) {
    Object.assign(this, { command, args, port })
  }

  /** Resolves once the port is open. */
  async start() {
    if (running.has(this.child)) return
    const env = { PATH: `${process.env.PATH}:/usr/sbin` }
    const child = spawn(this.command, this.args, { env, stdio: ['ignore', 'ignore', 'pipe'] })
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`${this.command} is not on PATH. See the commands in docs/architecture.md.`, { cause })
    })
    this.child = child.on('exit', () => running.delete(child))
    running.add(child)
    child.stderr.on('data', (data) => {
      this.log = (this.log + data).slice(-4000)
    })
    await retried(async () => {
      const socket = net.connect(this.port, '127.0.0.1')
      await once(socket, 'connect').catch(() => Promise.reject(new Error(`${this.command} is not up: ${this.log}`)))
      socket.destroy()
    })
  }

  async kill(signal = 'SIGKILL') {
    if (!running.has(this.child)) return
    this.child.kill(signal)
    // Its output closes only when the processes that it started have ended too.
    await once(this.child, 'close')
  }
}

/** A new authority. `issue` gives a certificate of it for 127.0.0.1, as PEM texts and as `files`. */
export function authority(folder) {
  function make(name, subject, more) {
    const [cert, key] = ['crt', 'key'].map((extension) => path.join(folder, `${name}.${extension}`))
    const args = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 ${more}`.trim().split(' ')
    execFileSync('openssl', [...args, '-subj', subject, '-out', cert, '-keyout', key], { cwd: folder, stdio: 'pipe' })
    const files = { ca: path.join(folder, 'ca.crt'), cert, key }
    const texts = Object.entries(files).map(([part, file]) => [part, fs.readFileSync(file, 'utf8')])
    return { pem: Object.fromEntries(texts), files }
  }
  make('ca', '/CN=authority', '')
  const leaf = '-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=IP:127.0.0.1'
  return {
    issue: (name, subject, usage = 'serverAuth,clientAuth') =>
      make(name, subject, `${leaf} -addext extendedKeyUsage=${usage}`),
  }
}
