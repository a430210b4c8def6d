// A typed SDK for a REST API, which refreshes its OAuth 2 token and paginates.
import { create, HopletError, paginate } from 'hoplet'
import { z } from 'zod'
import { origin } from './support/sdk-server.js'

const Issue = z.object({ id: z.number(), title: z.string() })
const Page = z.object({ items: z.array(Issue), cursor: z.string().nullable() })

/** `save` stores the user's refresh token, which is new after each use. */
function createTracker(
  baseUrl: string,
  refreshToken: string,
  save: (refreshToken?: string) => void,
) {
  const api = create({
    baseUrl,
    status: { message: true },
    oauth2: {
      tokenUrl: `${baseUrl}/token`,
      clientId: 'tracker-sdk',
      refreshToken,
      onToken: (token) => save(token.refresh_token),
    },
  })

  return {
    get: (id: number) => api.json('/issues/{id}', { pathParams: { id }, validate: Issue }),
    add: (title: string) =>
      api.json('/issues', { method: 'POST', json: { title }, validate: Issue }),
    async *list() {
      const pages = paginate(
        api,
        { url: '/issues', validate: Page },
        { next: ({ body }) => body.cursor && { qs: { cursor: body.cursor } } },
      )
      for await (const { body } of pages) yield* body.items
    },
  }
}

const issues = createTracker(`${origin}/v1`, 'refresh-0', (token) => console.log(`saved ${token}`))

// Both wait for the same token.
const [first, added] = await Promise.all([issues.get(1), issues.add('Write an SDK')])
console.log(`got "${first.title}", added #${added.id}`)

for await (const { id, title } of issues.list()) console.log(`#${id} ${title}`)

try {
  await issues.get(99)
} catch (error) {
  if (!(error instanceof HopletError)) throw error
  console.log(error.statusCode, error.message)
}
