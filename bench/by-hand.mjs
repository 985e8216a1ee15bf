// The programs of `programs/` in JavaScript: the same algorithms on the same immutable lists and
// trees, with loops where Juvix has tail calls. Usage: node by-hand.mjs NAME SIZE
const MODULUS = 1_000_003;

const nextRandom = (seed) => (seed * 75 + 74) % 65_537;
const cons = (head, tail) => ({ head, tail });
const map = (change, list) => list && cons(change(list.head), map(change, list.tail));

function fold(combine, start, list) {
  let total = start;
  for (let rest = list; rest !== null; rest = rest.tail) total = combine(total, rest.head);
  return total;
}

function ackermann(m, n) {
  if (m === 0) return n + 1;
  return ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1));
}

function merge(left, right) {
  if (left === null || right === null) return left ?? right;
  if (left.head <= right.head) return cons(left.head, merge(left.tail, right));
  return cons(right.head, merge(left, right.tail));
}

function sort(list) {
  if (list === null || list.tail === null) return list;
  let left = null;
  let right = null;
  for (let rest = list; rest !== null; rest = rest.tail) {
    const longer = cons(rest.head, right);
    right = left;
    left = longer;
  }
  return merge(sort(left), sort(right));
}

const heightOf = (tree) => (tree === null ? 0 : tree.height);

function node(key, value, left, right) {
  return { key, value, left, right, height: 1 + Math.max(heightOf(left), heightOf(right)) };
}

function rotateLeft({ key, value, left, right }) {
  return node(right.key, right.value, node(key, value, left, right.left), right.right);
}

function rotateRight({ key, value, left, right }) {
  return node(left.key, left.value, left.left, node(key, value, left.right, right));
}

function balanced(key, value, left, right) {
  if (heightOf(left) > heightOf(right) + 1) {
    const outer = heightOf(left.right) > heightOf(left.left) ? rotateLeft(left) : left;
    return rotateRight(node(key, value, outer, right));
  }
  if (heightOf(right) > heightOf(left) + 1) {
    const outer = heightOf(right.left) > heightOf(right.right) ? rotateRight(right) : right;
    return rotateLeft(node(key, value, left, outer));
  }
  return node(key, value, left, right);
}

function insert(key, value, tree) {
  if (tree === null) return node(key, value, null, null);
  const { left, right } = tree;
  if (key < tree.key) return balanced(tree.key, tree.value, insert(key, value, left), right);
  if (key > tree.key) return balanced(tree.key, tree.value, left, insert(key, value, right));
  return node(key, value, left, right);
}

const sumOf = (tree) => (tree === null ? 0 : sumOf(tree.left) + tree.value + sumOf(tree.right));

const PROGRAMS = {
  Loop(size) {
    let total = 1;
    for (let n = size - 1; n >= 0; n--) total = (total * 31 + n) % MODULUS;
    return total;
  },

  Ackermann(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) total += ackermann(3, 8 + (round % 2));
    return total;
  },

  MergeSort(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      let list = null;
      for (let n = 0, seed = round; n < 5000; n++) list = cons((seed = nextRandom(seed)), list);
      total = fold((sum, item) => (sum * 3 + item) % MODULUS, total, sort(list));
    }
    return total;
  },

  MapFold(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      let list = null;
      for (let n = 1000; n > 0; n--) list = cons(n, list);
      const shifted = map((item) => item + round, list);
      total = fold((sum, item) => (sum + item) % MODULUS, total, shifted);
    }
    return total;
  },

  MapInserts(size) {
    let tree = null;
    for (let n = size - 1, seed = 1; n >= 0; n--) tree = insert((seed = nextRandom(seed)), n, tree);
    return sumOf(tree);
  },

  // Nobody writes a monad of closures in JavaScript to update a variable.
  StateMonad(size) {
    const state = { total: 0, steps: 0 };
    for (let n = size - 1; n >= 0; n--) {
      state.total = (state.total + n) % MODULUS;
      state.steps++;
    }
    return state.total + state.steps;
  },
};

const [name, size] = process.argv.slice(2);
console.log(String(PROGRAMS[name](Number(size))));
