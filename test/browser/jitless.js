// Zod otherwise tries `new Function` once. It does without, but Firefox reports the refusal as an error of the page.
import { z } from 'zod'

z.config({ jitless: true })
