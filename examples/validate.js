// A schema checks the body, and in TypeScript gives it its type.
import { client } from 'hoplet'
import { z } from 'zod'
import { origin } from './support/server.js'

const url = `${origin}/users/1`
const User = z.object({ id: z.number(), name: z.string() })

console.log((await client({ url, validate: User })).body.name)
console.log(
  await client({ url, validate: User.extend({ email: z.string() }) }).catch(
    (error) => error.message,
  ),
)
