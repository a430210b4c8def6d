import { client, create, type DownloadResult, download, toCurl } from 'hoplet'

const result: DownloadResult = await download(create(), '/file', 'file', {
  progress: { download: ({ bytes }) => void bytes.toFixed() },
})
result.bytes.toFixed()
// @ts-expect-error: `integrity` is a string
await download(client, 'https://example.com', 'file', { integrity: 1 })

toCurl(await client('https://example.com'), { mask: false }).trim()
// @ts-expect-error: a body is not a result
toCurl(await create().text('https://example.com'))
