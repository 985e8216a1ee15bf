import {
  Alternation,
  type Alternative,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Terminal,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
} from "chevrotain";

/** The types of token that can begin some productions, and whether those can match nothing. */
interface First {
  readonly tokens: Set<number>;
  readonly canBeEmpty: boolean;
}

interface Peeking {
  LA(distance: number): IToken;
}

const constructs = {
  Alternation,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
};

function children(production: IProduction): IProduction[] {
  const isLeaf = production instanceof Terminal || production instanceof NonTerminal;
  return isLeaf ? [] : (production as Alternative).definition;
}

function find(
  parent: IProduction,
  construct: keyof typeof constructs,
  index: number,
): IProduction | undefined {
  for (const child of children(parent)) {
    const found =
      child instanceof constructs[construct] && child.idx === index
        ? child
        : find(child, construct, index);
    if (found !== undefined) return found;
  }
  return undefined;
}

function admits({ tokens, canBeEmpty }: First, token: number): boolean {
  return canBeEmpty || tokens.has(token);
}

/**
 * Decides by the FIRST sets of an LL(1) grammar, each worked out when it is first needed.
 * Chevrotain's own strategy serves any k, and spends a third of the parser's start-up doing so.
 */
export class FirstSets implements ILookaheadStrategy {
  private readonly ofRules = new Map<Rule, First>();

  validate(): [] {
    return [];
  }

  buildLookaheadForAlternation({
    rule,
    prodOccurrence,
  }: {
    rule: Rule;
    prodOccurrence: number;
  }): (choices?: IOrAlt<unknown>[]) => number | undefined {
    let firsts: First[] | undefined;
    const compute = (): First[] =>
      children(find(rule, "Alternation", prodOccurrence) as Alternation).map((choice) =>
        this.of(choice),
      );
    return function (this: Peeking, choices) {
      firsts ??= compute();
      const token = this.LA(1).tokenTypeIdx;
      for (let index = 0; index < firsts.length; index++) {
        if (admits(firsts[index] as First, token) && choices?.[index]?.GATE?.() !== false)
          return index;
      }
      return undefined;
    };
  }

  buildLookaheadForOptional(options: {
    rule: Rule;
    prodOccurrence: number;
    prodType: keyof typeof constructs;
  }): () => boolean {
    let first: First | undefined;
    const compute = (): First =>
      this.ofSequence(
        children(find(options.rule, options.prodType, options.prodOccurrence) as Option),
      );
    return function (this: Peeking) {
      return admits((first ??= compute()), this.LA(1).tokenTypeIdx);
    };
  }

  private of(production: IProduction): First {
    if (production instanceof Terminal) {
      const { tokenTypeIdx = 0, categoryMatches = [] } = production.terminalType;
      return { tokens: new Set([tokenTypeIdx, ...categoryMatches]), canBeEmpty: false };
    }
    if (production instanceof NonTerminal) {
      const rule = production.referencedRule;
      const first = this.ofRules.get(rule) ?? this.ofSequence(rule.definition);
      this.ofRules.set(rule, first);
      return first;
    }
    if (production instanceof Alternation) {
      const firsts = children(production).map((choice) => this.of(choice));
      return {
        tokens: new Set(firsts.flatMap(({ tokens }) => [...tokens])),
        canBeEmpty: firsts.some(({ canBeEmpty }) => canBeEmpty),
      };
    }
    const first = this.ofSequence(children(production));
    const isOptional =
      production instanceof Option ||
      production instanceof Repetition ||
      production instanceof RepetitionWithSeparator;
    return isOptional ? { ...first, canBeEmpty: true } : first;
  }

  private ofSequence(productions: readonly IProduction[]): First {
    const tokens = new Set<number>();
    for (const production of productions) {
      const first = this.of(production);
      for (const token of first.tokens) tokens.add(token);
      if (!first.canBeEmpty) return { tokens, canBeEmpty: false };
    }
    return { tokens, canBeEmpty: true };
  }
}
