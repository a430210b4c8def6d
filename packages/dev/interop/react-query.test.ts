// Runs the manual's example of hoplet as TanStack Query's fetcher, unmodified.
// biome-ignore-all lint/correctness/noComponentHookFactories: each factory runs once, in the page
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '@hoplet/testkit'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { setUpReactPage } from './services/react-page.js'

const manual = readFileSync(join(root, 'docs/react.md'), 'utf8')
const [, example] = /^## With TanStack Query$.*?^```ts\n(.*?)^```/ms.exec(manual)
const mount = setUpReactPage(
  19,
  `${transformSync(example, { loader: 'ts' }).code}
  import { QueryClientProvider } from '@tanstack/react-query'
  Object.assign(modules, { QueryClientProvider, queryClient, useUser, useRename })`,
)

const createProfile = ({ QueryClientProvider, queryClient, useUser, useRename, h, view }) => {
  queryClient.clear()
  function Profile({ id }) {
    const { data, error, isFetching } = useUser(id)
    return view({ data: data?.name, error, isFetching }, { rename: useRename(id).mutate })
  }
  return (props) => h(QueryClientProvider, { client: queryClient }, h(Profile, props))
}

test('a new key aborts the previous request, a write refetches, and an earlier key is served from the cache', async () => {
  const app = await mount(createProfile, { id: 1 })
  await app.waitForRequest(1).then(() => app.render({ id: 2 }))
  await app.waitForAbort(1)
  await app.respond(2, '{"name":"Ada"}')
  await app.expectText('Ada')
  await app.act("rename('Grace')")
  await app.respond(3, '', 204)
  await app.respond(4, '{"name":"Grace"}')
  await app.expectText('Grace')
  expect(app.requests.map(({ url }) => url)).toEqual([1, 2, 2, 2].map((id) => `/api/users/${id}`))
  await app.render({ id: 3 })
  await app.waitForRequest(5).then(() => app.render({ id: 2 }))
  await app.expectValue('frames[0]', 'Grace fetching')
  await app.waitForRequest(6)
})

test.each([
  [503, 3],
  [404, 1],
])('a %i is requested %i times, because only hoplet retries', async (status, count) => {
  const app = await mount(createProfile, { id: 1 })
  for (let number = 1; number <= count; number++) await app.respond(number, '', status)
  await app.expectText('ERR_HTTP_STATUS')
  expect(app.requests).toHaveLength(count)
})
