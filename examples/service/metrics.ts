// The state of the last reload, under the names that Prometheus uses for its own.
import { Gauge, Registry } from 'prom-client'
import { settings } from './settings.js'

export const metrics = new Registry()

function gauge(name: string, help: string, read: () => number): void {
  const each: Gauge = new Gauge({ name, help, registers: [metrics], collect: () => each.set(read()) })
}

gauge('service_config_last_reload_successful', 'Whether the last reload succeeded.', () => (settings.error ? 0 : 1))
gauge(
  'service_config_last_reload_success_timestamp_seconds',
  'When the config in use was loaded.',
  () => settings.status.loadedAt.getTime() / 1000,
)
