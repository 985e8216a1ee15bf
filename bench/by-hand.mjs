// The programs of `programs/` in JavaScript that is written to win. It keeps their algorithms, and
// their linked lists and trees, which never change once shared. All else is free: loops replace
// recursion, lists are built from the front, known functions are written in line, numbers are
// doubles wherever that is exact, and strings are the engine's own.
// Usage: node by-hand.mjs NAME SIZE
const MODULUS = 1_000_003;

const nextRandom = (seed) => (seed * 75 + 74) % 65_537;
const cons = (head, tail) => ({ head, tail });

function ackermann(m, n) {
  for (; m !== 0; m--) n = n === 0 ? 1 : ackermann(m, n - 1);
  return n + 1;
}

function merge(left, right) {
  const start = cons(0, null);
  let last = start;
  while (left !== null && right !== null) {
    if (left.head <= right.head) {
      last = last.tail = cons(left.head, null);
      left = left.tail;
    } else {
      last = last.tail = cons(right.head, null);
      right = right.tail;
    }
  }
  last.tail = left ?? right;
  return start.tail;
}

function sumModulo(total, list) {
  for (let rest = list; rest !== null; rest = rest.tail) total = (total + rest.head) % MODULUS;
  return total;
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

function keep(divisor, list) {
  const start = cons(0, null);
  for (let last = start; list !== null; list = list.tail) {
    if (list.head % divisor !== 0) last = last.tail = cons(list.head, null);
  }
  return start.tail;
}

function append(front, back) {
  const start = cons(0, null);
  let last = start;
  for (; front !== null; front = front.tail) last = last.tail = cons(front.head, null);
  last.tail = back;
  return start.tail;
}

function zipSums(left, right) {
  const start = cons(0, null);
  for (let last = start; left !== null && right !== null; left = left.tail, right = right.tail) {
    last = last.tail = cons(left.head + right.head, null);
  }
  return start.tail;
}

const WORDS = ["note ", "resource ", "a "];
const FOLDERS = ["accounts/", "accounts-closed/", "archive/", "tmp/"];

function sentence(seed, words) {
  let text = "";
  for (let n = words - 1; n >= 0; n--) text += WORDS[(seed + n) % 3];
  return text;
}

function path(text, seed, count) {
  for (; count > 0; count--, seed >>= 2) text += FOLDERS[seed & 3];
  return text;
}

const PRIME = 2n ** 255n - 19n;

function power(base, exponent) {
  let result = 1n;
  for (; exponent !== 0n; exponent >>= 1n, base = (base * base) % PRIME) {
    if (exponent & 1n) result = (result * base) % PRIME;
  }
  return result;
}

function stage(n) {
  if (n % 3 === 0) return (total, item) => (total + item + n) % MODULUS;
  if (n % 3 === 1) return (total, item) => (total * n + item) % MODULUS;
  return (total, item) => Math.max(total, item + n);
}

function compose(stages) {
  if (stages === null) return (item) => item;
  const [first, later] = [stages.head, compose(stages.tail)];
  return (item) => later(first(item, 7));
}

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
      for (list = sort(list); list !== null; list = list.tail) {
        total = (total * 3 + list.head) % MODULUS;
      }
    }
    return total;
  },

  MapFold(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      let list = null;
      for (let n = 1000; n > 0; n--) list = cons(n, list);
      const start = cons(0, null);
      for (let last = start; list !== null; list = list.tail) {
        last = last.tail = cons(list.head + round, null);
      }
      total = sumModulo(total, start.tail);
    }
    return total;
  },

  MapInserts(size) {
    let tree = null;
    for (let n = size - 1, seed = 1; n >= 0; n--) tree = insert((seed = nextRandom(seed)), n, tree);
    return sumOf(tree);
  },

  // Nobody writes a monad of closures in JavaScript to update two variables.
  StateMonad(size) {
    let total = 0;
    let steps = 0;
    for (let n = size - 1; n >= 0; n--, steps++) total = (total + n) % MODULUS;
    return total + steps;
  },

  ListBuilding(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      let items = null;
      for (let n = 19_999; n >= 0; n--) items = cons(round + n, items);
      total = sumModulo(total, append(keep(3, items), zipSums(items, keep(5, items))));
    }
    return total;
  },

  Closures(size) {
    let stages = null;
    for (let n = 0; n < 30; n++) stages = cons(stage(n), stages);
    const whole = compose(stages);
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      for (let rest = stages; rest !== null; rest = rest.tail) total = rest.head(total, round);
      total = whole(total);
    }
    return total;
  },

  SignedInts(size) {
    let place = 5000;
    let speed = 0;
    for (let n = size - 1; n >= 0; n--) {
      // Without `| 0`, a remainder of −0 would turn the whole loop into doubles.
      speed = ((speed - ((place / 16) | 0) + (n % 7) - 3) % 10_007) | 0;
      place = ((place + speed) % 100_003) | 0;
    }
    return place * place + speed * speed;
  },

  BigAtoms(size) {
    let total = 0n;
    for (let round = size - 1; round >= 0; round--) {
      total = (total + power(BigInt(round + 2), PRIME - 2n)) % PRIME;
    }
    return total % BigInt(MODULUS);
  },

  StringBuilding(size) {
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      const words = 3 * (round % 60);
      if (sentence(round, words) === sentence(round >> 1, words)) total++;
    }
    return total;
  },

  StringOrder(size) {
    let paths = null;
    for (let n = 0; n < 200; n++) paths = cons(path(path("", 0, n % 100), n * 7, 5), paths);
    let total = 0;
    for (let round = size - 1; round >= 0; round--) {
      const one = path(path("", 0, round % 100), round, 5);
      for (let rest = paths; rest !== null; rest = rest.tail) if (rest.head < one) total++;
    }
    return total;
  },
};

const [name, size] = process.argv.slice(2);
console.log(String(PROGRAMS[name](Number(size))));
