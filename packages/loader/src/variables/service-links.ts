// Kubernetes sets variables for each Service. One named like the app makes `APP_PORT=tcp://10.0.0.1:80`, which is no setting.
import { listOf, type Problem, wholeOf } from '@jeson/core/report'
import { fromText, isSilent } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'
import type { VariableRead } from './variable-reads.js'

const ADDRESS = /^(tcp|udp|sctp):\/\//
const LINK = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|(PORT)|PORT_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?)$/

export class ServiceLinks {
  private readonly unused = new Map<string, Variable>()
  /** Addresses that a file reads as an optional port, where nothing gives that a type. */
  private readonly untyped = new Set<Variable>()

  constructor(private readonly environment: Environment) {}

  has(name: string): boolean {
    const { environment } = this
    const isAddress = (variable: Variable | undefined): boolean => ADDRESS.test(variable?.text ?? '')
    // A Service named `app-service` makes `APP_SERVICE_PORT` too, so that reading is tried as well.
    const readings = [
      LINK.exec(name),
      /^(.+)_(PORT)$/.exec(name),
      /^(.+)_PORT_\d+_(?:TCP|UDP|SCTP)(?:_[A-Z]+)?$/.exec(name),
    ]
    return readings.some((reading) => {
      const [, service, isPort] = reading ?? []
      if (!service || environment.get(name)?.source.file || !environment.get(`${service}_SERVICE_HOST`)) return false
      return isPort ? isAddress(environment.get(name)) : environment.startingWith(`${service}_PORT`).some(isAddress)
    })
  }

  noteUnused(variable: Variable): void {
    this.unused.set(variable.source.name, variable)
  }

  /** Whether a variable that is read by name is a link's address where none will do, as for a port's number. */
  passesOver({ name, shape, hasFallback }: Pick<VariableRead, 'name' | 'shape'> & Partial<VariableRead>): boolean {
    const variable = this.has(name) ? this.environment.get(name) : undefined
    if (!variable || !ADDRESS.test(variable.text)) return false
    if (hasFallback && isSilent(shape) && name.endsWith('_PORT')) this.untyped.add(variable)
    if ('value' in fromText(variable.text, shape)) return false
    this.noteUnused(variable)
    return true
  }

  get advice(): Problem[] {
    const message =
      "Kubernetes sets this to a Service's address, which is no port number. To pass it over, give the key a number as its fallback or in an earlier layer, or set enableServiceLinks: false in the pod's spec."
    const read = [...this.untyped].filter(({ source }) => this.environment.get(source.name))
    return [
      ...this.unusedAdvice,
      ...read.map(({ source }): Problem => ({ code: 'service-link', message, advice: true, at: wholeOf(source) })),
    ]
  }

  private get unusedAdvice(): Problem[] {
    const variables = [...this.unused.values()]
    const first = variables.find(({ text }) => ADDRESS.test(text)) ?? variables[0]
    if (!first) return []
    const names = listOf([...this.unused.keys()], 4)
    const message = `Kubernetes sets ${names} for a Service, so they are not read as settings. Set enableServiceLinks: false in the pod's spec.`
    return [{ code: 'service-link', message, advice: true, at: wholeOf(first.source) }]
  }
}
