/** The links of an element, which is in at most one list. */
export interface ListNode<Node> {
  previous: Node | undefined
  next: Node | undefined
}

/** An intrusive list with constant-time removal. A Set takes linear time to find its first element after deletions. */
export class LinkedList<Node extends ListNode<Node>> {
  head: Node | undefined
  tail: Node | undefined
  size = 0

  push(node: Node): void {
    node.previous = this.tail
    if (this.tail) this.tail.next = node
    else this.head = node
    this.tail = node
    this.size++
  }

  remove(node: Node): void {
    if (node.previous) node.previous.next = node.next
    else this.head = node.next
    if (node.next) node.next.previous = node.previous
    else this.tail = node.previous
    node.previous = node.next = undefined
    this.size--
  }
}
