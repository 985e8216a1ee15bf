// A generated project: `Hub`, which all import, and modules that each also use two earlier ones.

export const moduleName = (index) => `Layer${Math.floor(index / 20)}.Part${index}`;

export const fileOf = (name) => `${name.replaceAll(".", "/")}.juvix`;

const HUB = `module Hub;

import Stdlib.Prelude open;

--- The price of some items.
fee (items : Nat) : Nat := items * 3 + 1;

trait
type Weighed A := mk@{weight : A -> Nat};

total {A} {{Weighed A}} (items : List A) : Nat :=
  for (sum := 0) (item in items) {sum + Weighed.weight item};
`;

function part(index) {
  const earlier = [...new Set([index - 1, Math.floor(index / 2)])].filter(
    (it) => it >= 0 && it < index,
  );
  const reports = earlier.map((it) => ` + ${moduleName(it)}.report (n + ${it})`).join("");
  return `module ${moduleName(index)};

import Stdlib.Prelude open;
import Stdlib.Data.Map as Map open using {Map};
import Hub open;
${earlier.map((it) => `import ${moduleName(it)};`).join("\n")}

type Order :=
  mk@{
    owner : Nat;
    items : Nat;
    note : Maybe String;
  };

deriving instance
eqOrder : Eq Order;

instance
weighedOrder : Weighed Order := Weighed.mk@{weight (order : Order) : Nat := fee (Order.items order)};

type Event :=
  | placed Order
  | cancelled Nat
  | idle;

--- The orders that are open after ;event;.
after (orders : Map Nat Order) (event : Event) : Map Nat Order :=
  case event of
    | Event.placed order := Map.insert (Order.owner order) order orders
    | Event.cancelled owner := Map.delete owner orders
    | Event.idle := orders;

describe (order : Order) : String :=
  case Order.note order of
    | just note := note ++str ": " ++str Show.show (Order.items order)
    | nothing := "no note";

--- The orders of one owner, and what they come to.
bill (customer : Nat) (orders : List Order) : Pair (List Order) Nat :=
  let
    own := filter \\{order := Order.owner order == customer} orders;
  in own, total own;

isRush : Event -> Bool
  | (Event.placed order) := isJust (Order.note order)
  | (Event.cancelled _) := false
  | Event.idle := false;

history : Nat -> List Event
  | zero := [Event.idle]
  | (suc n) :=
    let
      order := Order.mk@{owner := n; items := n * 2; note := nothing};
    in if
         | mod n 3 == 0 := Event.cancelled n :: history n
         | else := Event.placed order@Order{note := just "rush"} :: history n;

report (n : Nat) : Nat :=
  total (Map.values (foldl after Map.empty (history n))) * 1${reports};
`;
}

/** Texts by path, of `count` modules in all. */
export function generateProject(count) {
  const parts = Array.from({ length: count - 1 }, (_, it) => [fileOf(moduleName(it)), part(it)]);
  return new Map([["juvix.yaml", "name: bench\n"], ["Hub.juvix", HUB], ...parts]);
}
