package org.tonet.language.text;

/** The characters of a text from {@code start} up to {@code end}. */
public record Region(int start, int end) {
  public int length() {
    return end - start;
  }

  /** Whether a caret at the offset stands in the region, or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
