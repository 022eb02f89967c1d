package org.tonet.language.text;

import java.util.Comparator;
import java.util.List;

/** Puts a text in place of the characters from {@code start} up to {@code end}. */
public record Replacement(int start, int end, String text) {
  public Replacement {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("Not a range: " + start + " to " + end);
    }
  }

  public static Replacement of(Region region, String text) {
    return new Replacement(region.start(), region.end(), text);
  }

  public static Replacement insertion(int offset, String text) {
    return new Replacement(offset, offset, text);
  }

  /** From the start of the text to its end. Insertions at one offset keep their order. */
  public static List<Replacement> inOrder(List<Replacement> replacements) {
    return replacements.stream()
        .sorted(Comparator.comparingInt(Replacement::start).thenComparingInt(Replacement::end))
        .toList();
  }

  /** Applies replacements that do not overlap. Insertions at one offset keep their order. */
  public static String apply(String original, List<Replacement> replacements) {
    StringBuilder edited = new StringBuilder(original.length());
    int done = 0;
    for (Replacement replacement : inOrder(replacements)) {
      edited.append(original, done, replacement.start).append(replacement.text);
      done = replacement.end;
    }
    return edited.append(original, done, original.length()).toString();
  }
}
