// Third-party pagination that uses only the public API.
import { follow } from '@hoplet/rules'

export async function* customPaginate(client, first) {
  for (let options = first; options;) {
    const page = await client(options)
    yield page
    const link = /<([^>]*)>; rel=next/.exec(page.res.headers.link)?.[1]
    options = link && follow(options, page, { link })
  }
}
