// Watches the form and the alert, and lets components read them.
import { watchConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { alertDefinition, formTemplate } from 'jeson/schema'
import { useSyncExternalStore } from 'react'
import confirmFile from './confirm.jes'
import formFile from './form.jes'

const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function tell(): void {
  for (const listener of listeners) listener()
}

// A refused save changes no config, so a watcher's own `subscribe` would not tell of it.
function onError(error: Error): void {
  console.error(error.message)
  tell()
}

const options = { host: { user: 'Front desk' }, onError, onReload: tell }
const formOptions = { ...options, files: [formFile], schema: formTemplate }

export const confirm = await watchConfig({ ...options, files: [confirmFile], schema: alertDefinition })
let form = await watchConfig(formOptions)

// The bundled form shows at once, however long the server takes. If live.jes later goes missing, its last text stays.
const live = fromUrl('/live.jes', { optional: true, keepIfGone: true, interval: 2000 })
void watchConfig({ ...formOptions, remote: [live] }).then((withLive) => {
  void form.close()
  form = withLive
  tell()
})

// `config` is the same object until something in it changes, as React needs.
export const useTemplate = () => useSyncExternalStore(subscribe, () => form.config)
export const useError = () => useSyncExternalStore(subscribe, () => form.error ?? confirm.error)
