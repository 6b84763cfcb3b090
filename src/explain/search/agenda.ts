interface Entry<T> {
  readonly priority: number;
  readonly order: number;
  readonly value: T;
}

const precedes = <T>(a: Entry<T>, b: Entry<T>): boolean =>
  a.priority < b.priority || (a.priority === b.priority && a.order > b.order);

/** A priority queue, lowest first. Among equals the newest comes first, so that a search follows one lead to its end. */
export class Agenda<T> {
  /** That of the value taken last. */
  priority = 0;
  private readonly heap: Entry<T>[] = [];
  private added = 0;

  /** What has no finite priority is dropped. */
  add(priority: number, value: T): void {
    if (!Number.isFinite(priority)) return;
    const { heap } = this;
    const entry = { priority, order: this.added++, value };
    let index = heap.length;
    for (; index > 0 && precedes(entry, heap[(index - 1) >> 1]); index = (index - 1) >> 1) {
      heap[index] = heap[(index - 1) >> 1];
    }
    heap[index] = entry;
  }

  take(): T | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (last === undefined) return undefined;
    if (last !== first) {
      let index = 0;
      for (let child = 1; child < heap.length; child = 2 * index + 1) {
        if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
        if (!precedes(heap[child], last)) break;
        heap[index] = heap[child];
        index = child;
      }
      heap[index] = last;
    }
    this.priority = first.priority;
    return first.value;
  }
}

/** Dijkstra's algorithm. `expand` offers the neighbours of each node, with their own total costs, cheapest node first. */
export function findLeastCosts(
  sources: Iterable<number>,
  expand: (node: number, cost: number, offer: (neighbour: number, cost: number) => boolean) => void,
): Map<number, number> {
  const costs = new Map<number, number>();
  const agenda = new Agenda<number>();
  const offer = (node: number, cost: number): boolean => {
    if (cost >= (costs.get(node) ?? Infinity)) return false;
    costs.set(node, cost);
    agenda.add(cost, node);
    return true;
  };
  for (const source of sources) offer(source, 0);
  for (let node = agenda.take(); node !== undefined; node = agenda.take()) {
    if (agenda.priority === costs.get(node)) expand(node, agenda.priority, offer);
  }
  return costs;
}
