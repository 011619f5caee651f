// Kubernetes sets variables for each Service. One named like the app makes `APP_PORT=tcp://10.0.0.1:80`, which is no setting.
import { fromText, type Shape } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'

const LINK = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|(PORT)|PORT_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?)$/

export const isAddress = (variable: Variable | undefined): boolean => /^(tcp|udp|sctp):\/\//.test(variable?.text ?? '')

export class ServiceLinks {
  /** The links that would have set something, by their names. */
  readonly unused = new Map<string, Variable>()

  constructor(private readonly environment: Environment) {}

  has(name: string): boolean {
    const { environment } = this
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

  /** The variable, if it is a link that holds a Service's address. */
  addressIn(name: string): Variable | undefined {
    const variable = this.environment.get(name)
    return isAddress(variable) && this.has(name) ? variable : undefined
  }

  /** Whether a variable that is read by name is a link's address where none will do, as for a port's number. */
  passesOver(name: string, shape: Shape): boolean {
    const variable = this.addressIn(name)
    if (!variable || 'value' in fromText(variable.text, shape)) return false
    this.unused.set(name, variable)
    return true
  }
}
