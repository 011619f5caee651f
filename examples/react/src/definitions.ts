// Watches the form and the alert, and lets components read them.
import { watchConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { alertDefinition, formTemplate } from 'jeson/schema'
import { useSyncExternalStore } from 'react'
import confirmFile from './confirm.jes'
import formFile from './form.jes'

const host = { user: 'Front desk' }

// A refused save changes no config, so these tell of it.
const errorListeners = new Set<() => void>()
const tell = (): void => {
  for (const listener of errorListeners) listener()
}
const options = { host, onError: tell, onReload: tell }

// The bundled form shows even if this cannot be read.
const live = fromUrl('/live.jes', { optional: true, interval: 2000 })

const form = await watchConfig({ ...options, files: [formFile], remote: [live], schema: formTemplate })
export const confirm = await watchConfig({ ...options, files: [confirmFile], schema: alertDefinition })

// `config` is the same object until something in it changes, as React needs.
export const useTemplate = () => useSyncExternalStore(form.subscribe, () => form.config)

function subscribeToErrors(listener: () => void): () => void {
  errorListeners.add(listener)
  return () => errorListeners.delete(listener)
}

export const useError = () => useSyncExternalStore(subscribeToErrors, () => form.error ?? confirm.error)
