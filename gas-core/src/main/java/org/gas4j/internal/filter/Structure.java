package org.gas4j.internal.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.law.Group;
import org.gas4j.internal.law.Links;
import org.gas4j.internal.util.Require;

/**
 * A specification resolved against a law: which elements move, and where each coefficient stands.
 * The order is κ for each element, then a, b, β and leverage. Arrays returned must not be changed.
 */
public final class Structure {
  /** The exact gradient under a scaling costs the fourth power of this a step. */
  public static final int LARGEST_SCALED_STATE = 45;

  /** Varying elements that share their a, b and leverage, as a run of {@link #varying()}. */
  public record Block(String name, int from, int to, boolean leveraged) {}

  /** One β: a column of {@link #regressors()} acting on an element. */
  public record Effect(int element, int column) {}

  private final Family family;
  private final Terms terms;
  private final Links links;
  private final int[] varying;
  private final int[] moving;
  private final int[] scoreLags;
  private final int[] arLags;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<String> regressors = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  public Structure(Family family, Terms terms) {
    this.family = family;
    this.terms = terms;
    links = new Links(family, terms.links());
    scoreLags = terms.scoreLags().stream().mapToInt(Integer::intValue).toArray();
    arLags = terms.arLags().stream().mapToInt(Integer::intValue).toArray();
    TreeSet<Integer> elements = new TreeSet<>();
    terms.varying().forEach(name -> Arrays.stream(family.elements(name)).forEach(elements::add));
    varying = elements.stream().mapToInt(Integer::intValue).toArray();
    terms.regressors().forEach(this::addEffects);
    effects.forEach(effect -> elements.add(effect.element()));
    moving = elements.stream().mapToInt(Integer::intValue).toArray();
    Require.memory(
        4.0 * varying.length * (longest(scoreLags) + longest(arLags)), "a model with such lags");
    formBlocks();
    if (terms.leverage()) {
      Leverage.check(family, blocks);
    }
    if (terms.exponent() > 0 && !family.hasInformation()) {
      throw new InvalidInputException(
          "the multivariate law "
              + family.name()
              + " gives no information, so it has only the identity scaling");
    }
    if (terms.exponent() > 0 && size() > LARGEST_SCALED_STATE) {
      throw new InvalidInputException(
          family.name()
              + " on "
              + family.dimension()
              + " columns has "
              + size()
              + " parameters, and the inv and inv-sqrt scalings are practical up to "
              + LARGEST_SCALED_STATE
              + "; use the identity scaling or fewer columns");
    }
    nameCoefficients();
  }

  private void addEffects(String target, List<String> columns) {
    for (int element : family.elements(target)) {
      for (String column : columns) {
        if (!regressors.contains(column)) {
          regressors.add(column);
        }
        Effect effect = new Effect(element, regressors.indexOf(column));
        if (!effects.contains(effect)) {
          effects.add(effect);
        }
      }
    }
  }

  private void formBlocks() {
    for (int from = 0; from < varying.length; ) {
      Group group = family.groupOf(varying[from]);
      int to = from + 1;
      while (!terms.perElement() && to < varying.length && varying[to] < group.to()) {
        to++;
      }
      String name = terms.perElement() ? family.names().get(varying[from]) : group.label();
      blocks.add(new Block(name, from, to, terms.leverage() && group.label().equals("scale")));
      from = to;
    }
  }

  private void nameCoefficients() {
    family.names().forEach(name -> names.add("kappa." + name));
    nameLags("a.", scoreLags);
    nameLags("b.", arLags);
    for (Effect effect : effects) {
      String element = family.names().get(effect.element());
      names.add("beta." + element + "[" + regressors.get(effect.column()) + "]");
    }
    blocks.stream().filter(Block::leveraged).forEach(b -> names.add("leverage." + b.name()));
  }

  private void nameLags(String prefix, int[] lags) {
    for (Block block : blocks) {
      for (int lag : lags) {
        names.add(prefix + block.name() + (lag == 1 ? "" : "." + lag));
      }
    }
  }

  static int longest(int[] lags) {
    return lags.length == 0 ? 1 : lags[lags.length - 1];
  }

  public Family family() {
    return family;
  }

  public Terms terms() {
    return terms;
  }

  public Links links() {
    return links;
  }

  /** Returns the number of elements of the state. */
  public int size() {
    return family.size();
  }

  /** Returns the elements that the score drives, in order. */
  public int[] varying() {
    return varying;
  }

  /** Returns the elements that the score or a regressor drives, in order. */
  public int[] moving() {
    return moving;
  }

  /** Returns the elements whose information the scaling inverts. */
  int[] scaledBlock() {
    return terms.fullInformation() ? IntStream.range(0, size()).toArray() : varying;
  }

  public int[] scoreLags() {
    return scoreLags;
  }

  public int[] arLags() {
    return arLags;
  }

  public List<Block> blocks() {
    return blocks;
  }

  public List<Effect> effects() {
    return effects;
  }

  public List<String> regressors() {
    return regressors;
  }

  /** Returns the coefficients' names. */
  public List<String> names() {
    return names;
  }

  /** Returns the index of a block's a at a position of {@link #scoreLags()}. */
  public int a(int block, int position) {
    return size() + block * scoreLags.length + position;
  }

  /** Returns the index of a block's b at a position of {@link #arLags()}. */
  public int b(int block, int position) {
    return a(blocks.size(), 0) + block * arLags.length + position;
  }

  /** Returns the index of an effect's β. */
  public int beta(int effect) {
    return b(blocks.size(), 0) + effect;
  }

  /** Returns the index of a leveraged block's coefficient. */
  public int leverage(int block) {
    return names.indexOf("leverage." + blocks.get(block).name());
  }

  /** Returns whether this is the recursion with lag 1 alone, no regressor and no leverage. */
  public boolean isPlain() {
    return terms.scoreLags().equals(List.of(1))
        && terms.arLags().equals(List.of(1))
        && effects.isEmpty()
        && !terms.leverage();
  }

  /** Returns the whole information matrix about a state, row after row. */
  public double[] information(double[] state) {
    LinkedScores scores =
        new LinkedScores(family, links, IntStream.range(0, size()).toArray(), new int[0]);
    double[] result = new double[size() * size()];
    scores.reset(state);
    scores.information(state, result);
    return result;
  }

  Scores newScores() {
    return terms.exponent() == 0 || varying.length == 0
        ? new LinkedScores(family, links, varying, moving)
        : new ScaledScores(this);
  }
}
