const rows = (count) => ({
  rows: Array.from({ length: count }, (_, id) => ({
    id,
    name: `user ${(id * 7919) % 10_007}`,
    tags: ['a', 'b'],
    ok: id % 3 > 0,
  })),
})

/** About 1 KB as JSON. */
export const SMALL = rows(18)

/** About 4 KB as JSON. */
export const MEDIUM = rows(72)

/** About 120 KB as JSON. */
export const LARGE = rows(2080)

/** The size of the download. */
export const DOWNLOAD_BYTES = 1e9
