export interface Component<Node> {
  readonly members: readonly Node[];
  /** False for a lone node with no edge to itself. */
  readonly isCyclic: boolean;
}

interface Visit<Node> {
  readonly node: Node;
  readonly successors: readonly Node[];
  /** The node's place on the stack of nodes that have no component yet. */
  readonly place: number;
  lowest: number;
  next: number;
}

/** Tarjan's strongly connected components, each one after those that it reaches. */
export function components<Node>(
  roots: Iterable<Node>,
  successorsOf: (node: Node) => readonly Node[],
): Component<Node>[] {
  const found: Component<Node>[] = [];
  const places = new Map<Node, number>();
  const unassigned: Node[] = [];
  const path: Visit<Node>[] = [];
  const enter = (node: Node): void => {
    const place = unassigned.push(node) - 1;
    places.set(node, place);
    path.push({ node, successors: successorsOf(node), place, lowest: place, next: 0 });
  };

  for (const root of roots) {
    if (!places.has(root)) enter(root);
    for (let visit = path.at(-1); visit !== undefined; visit = path.at(-1)) {
      const successor = visit.successors[visit.next++];
      if (successor !== undefined) {
        const place = places.get(successor);
        if (place === undefined) enter(successor);
        else visit.lowest = Math.min(visit.lowest, place);
        continue;
      }
      path.pop();
      if (visit.lowest < visit.place) {
        const parent = path.at(-1)!;
        parent.lowest = Math.min(parent.lowest, visit.lowest);
        continue;
      }
      const members = unassigned.splice(visit.place);
      for (const member of members) places.set(member, Infinity);
      found.push({
        members,
        isCyclic: members.length > 1 || visit.successors.includes(visit.node),
      });
    }
  }
  return found;
}
