export { Cell, type Atom, type Noun } from "./noun.ts";
