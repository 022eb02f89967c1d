package org.tonet.language.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a text in place of the characters from {@code start} up to {@code end}. */
public record Replacement(int start, int end, String text) {
  public Replacement {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("Not a range: " + start + " to " + end);
    }
  }

  /** Applies replacements that do not overlap. Insertions at one offset keep their order. */
  public static String apply(String original, List<Replacement> replacements) {
    List<Replacement> ordered = new ArrayList<>(replacements);
    ordered.sort(Comparator.comparingInt(Replacement::start).thenComparingInt(Replacement::end));
    StringBuilder edited = new StringBuilder(original.length());
    int done = 0;
    for (Replacement replacement : ordered) {
      edited.append(original, done, replacement.start).append(replacement.text);
      done = replacement.end;
    }
    return edited.append(original, done, original.length()).toString();
  }
}
