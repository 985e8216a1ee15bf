// Every rule, in the order in which they are tried. A round applies only the first rule that finds
// anything, so each sees a text that the rules above it are done with.
import type { ModuleRule, SyntaxRule } from "../rule.ts";
import {
  droppedConversions,
  droppedDefaults,
  ephemerality,
  functionLogics,
  numericFields,
  resourceFields,
  retiredBuiltins,
  twoPartLogics,
  witnessSets,
} from "./libraries/applib.ts";
import { gainedConstructors, gainedInstances, gainedNames, otherGains } from "./libraries/gains.ts";
import { splitNaturals } from "./libraries/numbers.ts";
import { explicitOrders, partialFailure, productTypes, sequencing } from "./libraries/operators.ts";
import {
  droppedNames,
  movedModules,
  renamedNames,
  renamedParameters,
  renamedPatterns,
  renamedSelections,
} from "./libraries/renames.ts";
import { numericKeys } from "./libraries/signatures.ts";
import {
  ambiguousTypeModules,
  constructorPatterns,
  exportedConstructors,
  selectedConstructors,
  unqualifiedConstructors,
} from "./scope/constructors.ts";
import {
  aliasesBelow,
  definitionsBelow,
  localValuesBelow,
  modulesBelow,
  notationsAhead,
  operatorsBelow,
} from "./scope/order.ts";
import { literateHeaders } from "./scope/headers.ts";
import { redundantPatterns } from "./scope/patterns.ts";
import { fieldsInUpdates, partialCalls } from "./scope/records.ts";
import { separateClauses } from "./syntax/clauses.ts";
import { caseWithoutOf, ifFunction, openImport, reservedWords } from "./syntax/keywords.ts";
import { argumentBlocks, optionalArguments } from "./syntax/named-arguments.ts";
import { numberedFixities, yamlSettings } from "./syntax/notations.ts";

export const SYNTAX_RULES: readonly SyntaxRule[] = [
  optionalArguments,
  openImport,
  numberedFixities,
  yamlSettings,
  ifFunction,
  caseWithoutOf,
  separateClauses,
  argumentBlocks,
  reservedWords,
];

export const MODULE_RULES: readonly ModuleRule[] = [
  // What the module imports and exports.
  literateHeaders,
  movedModules,
  exportedConstructors,
  ambiguousTypeModules,
  selectedConstructors,
  renamedSelections,
  gainedNames,
  notationsAhead,
  // What its names mean. One that was in scope nearby comes before a library's of the same spelling.
  aliasesBelow,
  localValuesBelow,
  fieldsInUpdates,
  definitionsBelow,
  modulesBelow,
  otherGains,
  unqualifiedConstructors,
  twoPartLogics,
  droppedConversions,
  ephemerality,
  renamedNames,
  droppedNames,
  productTypes,
  renamedParameters,
  splitNaturals,
  // What only its types can tell.
  constructorPatterns,
  renamedPatterns,
  gainedConstructors,
  gainedInstances,
  operatorsBelow,
  partialCalls,
  sequencing,
  explicitOrders,
  partialFailure,
  witnessSets,
  resourceFields,
  functionLogics,
  droppedDefaults,
  numericFields,
  numericKeys,
  retiredBuiltins,
  redundantPatterns,
];
