// A real nginx on loopback, for one test.
import fs from 'node:fs'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { project } from '../support/index.js'
import { freePorts, Server } from './servers.js'

/** `directives` go in its server block. It serves the folder `root`. */
export async function nginx(directives = '', { tls } = {}) {
  const [port] = await freePorts(1)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path tmp;`)
  const folder = project({
    'root/.keep': '',
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http {
        ${temporary.join(' ')}
        types { text/html html; text/javascript js; }
        default_type application/octet-stream;
        log_format fields escape=json '{ "method": "$request_method", "path": "$uri", "status": $status,'
          '"token": "$http_x_token", "login": "$http_authorization", "encoding": "$sent_http_content_encoding" }';
        access_log access.log fields;
        server {
          listen 127.0.0.1:${port} ${tls ? `ssl; ssl_certificate ${tls.cert}; ssl_certificate_key ${tls.key}` : ''};
          root root;
          ${directives}
        }
      }`,
  })
  const server = new Server('nginx', ['-p', folder, '-c', 'nginx.conf'], port)
  onTestFinished(() => server.kill())
  await server.start()
  const [root, origin] = [path.join(folder, 'root'), `${tls ? 'https' : 'http'}://127.0.0.1:${port}`]
  const requests = (name = '/live.jes') =>
    (fs.readFileSync(path.join(folder, 'access.log'), 'utf8').match(/.+\n/g) ?? [])
      .map((line) => JSON.parse(line))
      .filter((request) => request.path === name)
  return Object.assign(server, {
    root,
    origin,
    url: `${origin}/live.jes`,
    requests,
    statuses: (name) => requests(name).map(({ status }) => status),
    /** Renames a file into place. `time` is its time of change, in seconds. */
    publish(text, { name = 'live.jes', time } = {}) {
      const draft = path.join(folder, 'draft')
      fs.writeFileSync(draft, text)
      if (time) fs.utimesSync(draft, time, time)
      fs.renameSync(draft, path.join(root, name))
    },
  })
}

export const minutesAgo = (minutes) => Math.floor(Date.now() / 1000) - 60 * minutes
