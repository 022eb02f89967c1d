package org.tonet.language.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tonet.language.format.TextFormatter;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;
import org.tonet.model.Declaration;

/**
 * Inserts and deletes the statements of a block. Deleting an inserted statement restores the text,
 * and no comment is ever deleted.
 */
public final class Statements {
  private static final String INDENT = " ".repeat(TextFormatter.INDENT);

  /** Between two statements on one line. */
  private static final String GAP = "  ";

  private Statements() {}

  /**
   * Inserts a statement after the last of its kind; if there is none, after the last of the nearest
   * kind that the grammar lists before it; else at the start of the block.
   */
  public static Replacement insert(
      String text, Declaration block, EReference kind, String statement) {
    List<EReference> kinds = block.eClass().getEAllContainments();
    for (int i = kinds.indexOf(kind); i >= 0; i--) {
      if (block.eGet(kinds.get(i)) instanceof List<?> siblings && !siblings.isEmpty()) {
        Region last = Regions.of((EObject) siblings.get(siblings.size() - 1));
        return onNextLine(text, last.end(), indentation(text, block, last) + statement)
            .orElse(Replacement.insertion(last.end(), GAP + statement));
      }
    }
    int inside = afterOpeningBrace(text, block);
    return onNextLine(text, inside, indentation(text, block) + statement)
        .orElse(firstOnBraceLine(text, inside, statement));
  }

  /**
   * Deletes regions with the lines that they leave empty, or else with the space that set them
   * apart.
   */
  public static List<Replacement> delete(String text, Collection<Region> regions) {
    Deque<Region> joined = new ArrayDeque<>();
    for (Region region :
        regions.stream().distinct().sorted(Comparator.comparingInt(Region::start)).toList()) {
      boolean adjoins =
          !joined.isEmpty() && Lines.afterSpaces(text, joined.getLast().end()) >= region.start();
      joined.add(adjoins ? new Region(joined.removeLast().start(), region.end()) : region);
    }
    return joined.stream().map(region -> delete(text, region)).toList();
  }

  /** Deletes what a statement says after one of its parts, such as the position after a name. */
  public static List<Replacement> deleteAfter(String text, Region part, Region statement) {
    Region rest = new Region(part.end(), statement.end());
    return rest.length() == 0 ? List.of() : List.of(withoutCode(text, rest));
  }

  /** Deletes some, but not all, entries of a list, each with one comma. */
  public static List<Replacement> deleteEntries(
      String text, List<Region> entries, IntPredicate goes) {
    List<Replacement> replacements = new ArrayList<>();
    boolean followsKept = false;
    for (int i = 0; i < entries.size(); i++) {
      if (!goes.test(i)) {
        followsKept = true;
      } else if (followsKept) {
        replacements.add(
            withoutCode(text, new Region(entries.get(i - 1).end(), entries.get(i).end())));
      } else {
        replacements.add(
            withoutCode(text, new Region(entries.get(i).start(), entries.get(i + 1).start())));
      }
    }
    return replacements;
  }

  /**
   * Writes another name, and a space where that would run into a word that only a quote set apart.
   */
  public static Replacement rename(String text, Region name, String written) {
    boolean isPlain = !written.startsWith("\"");
    String before = isPlain && isWordPart(text, name.start() - 1) ? " " : "";
    String after = isPlain && isWordPart(text, name.end()) ? " " : "";
    return Replacement.of(name, before + written + after);
  }

  private static boolean isWordPart(String text, int offset) {
    return offset >= 0 && offset < text.length() && Character.isLetterOrDigit(text.charAt(offset));
  }

  private static Replacement withoutCode(String text, Region region) {
    String comments = comments(text, region);
    return Replacement.of(region, comments.isEmpty() ? "" : " " + comments);
  }

  private static Replacement delete(String text, Region region) {
    String comments = comments(text, region);
    if (!comments.isEmpty()) {
      return Replacement.of(region, comments);
    }
    int before = Lines.beforeSpaces(text, region.start());
    int after = Lines.afterSpaces(text, region.end());
    boolean endsLine = after == text.length() || Lines.isBreak(text.charAt(after));
    if (Lines.isFirstOnLine(text, region.start())) {
      return endsLine
          ? new Replacement(before, Lines.next(text, after), "")
          : new Replacement(region.start(), after, "");
    }
    boolean leadsOthers = text.charAt(before - 1) == '{' && !endsLine && text.charAt(after) != '}';
    return leadsOthers
        ? new Replacement(region.start(), after, "")
        : new Replacement(before, region.end(), "");
  }

  private static String comments(String text, Region region) {
    String lineBreak = Lines.delimiter(text) + Lines.indentation(text, region.start());
    return Tokens.of(region.in(text)).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(comment -> comment.text() + (comment.text().startsWith("//") ? lineBreak : ""))
        .collect(Collectors.joining());
  }

  /** Inserts a line after an offset's line, provided that only comments follow the offset there. */
  private static Optional<Replacement> onNextLine(String text, int offset, String line) {
    int end = Lines.afterSpaces(text, offset);
    while (text.startsWith("/*", end)) {
      end = Lines.afterSpaces(text, text.indexOf("*/", end + 2) + 2);
    }
    if (text.startsWith("//", end)) {
      end = Lines.end(text, end);
    }
    if (end == text.length() || !Lines.isBreak(text.charAt(end))) {
      return Optional.empty();
    }
    int next = Lines.next(text, end);
    return Optional.of(Replacement.insertion(next, line + text.substring(end, next)));
  }

  private static Replacement firstOnBraceLine(String text, int inside, String statement) {
    int next = Lines.afterSpaces(text, inside);
    return text.startsWith("}", next)
        ? Replacement.insertion(inside, (next > inside ? " " : "") + statement)
        : Replacement.insertion(next, statement + GAP);
  }

  private static int afterOpeningBrace(String text, Declaration block) {
    Region region = Regions.of(block);
    Tokens tokens = new Tokens(region.in(text));
    Token token = tokens.nextCode();
    while (!token.is("{") && token.kind() != Token.Kind.END) {
      token = tokens.nextCode();
    }
    return region.start() + token.end();
  }

  private static String indentation(String text, Declaration block, Region neighbour) {
    return Lines.isFirstOnLine(text, neighbour.start())
        ? Lines.indentation(text, neighbour.start())
        : indentation(text, block);
  }

  private static String indentation(String text, Declaration block) {
    return block.eContents().stream()
        .map(statement -> Regions.of(statement).start())
        .filter(start -> Lines.isFirstOnLine(text, start))
        .findFirst()
        .map(start -> Lines.indentation(text, start))
        .orElse(Lines.indentation(text, Regions.of(block).start()) + INDENT);
  }
}
