package org.tonet.language.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;

/** How a file stores its text. Encoding what was decoded gives the same bytes again. */
public record Encoding(Charset charset, boolean byteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final String MARK = "\uFEFF";
  private static final String SAVE_AS_TEXT = "save it as plain text in UTF-8";
  private static final char UNDECODED = '\uFFFD';
  private static final int SAMPLE_BYTES = 4096;

  /** Recognises UTF-8 and UTF-16, each with or without a mark. All else is Windows-1252. */
  public static Encoding of(byte[] bytes) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return new Encoding(charset, true);
      }
    }
    // In UTF-16, every other byte of the keywords and spaces is zero.
    int even = zeros(bytes, 0);
    int odd = zeros(bytes, 1);
    if (Math.max(even, odd) > 4 * Math.min(even, odd)) {
      return new Encoding(
          odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
    }
    return UTF_8.strictly(bytes).isPresent() || isDamagedUtf8(bytes)
        ? UTF_8
        : new Encoding(Charset.forName("windows-1252"), false);
  }

  /** The text without its mark. */
  public String decode(byte[] bytes) throws NotTextException {
    if (bytes.length > InputLimits.FILE_BYTES) {
      throw new NotTextException(
          IssueCodes.LIMIT,
          "the file is larger than the limit of " + (InputLimits.FILE_BYTES >> 20) + " MiB",
          "split it into files that import each other");
    }
    String text = strictly(bytes).orElse(null);
    if (text == null && charset.equals(StandardCharsets.UTF_8)) {
      String damaged = new String(bytes, charset);
      int line = Lines.breaks(damaged, 0, damaged.indexOf(UNDECODED)) + 1;
      throw new NotTextException(
          IssueCodes.NOT_TEXT,
          "the file is in UTF-8, but a character in line " + line + " is not",
          "type that character again");
    }
    if (text == null || isBinary(text) || isMisreadAsWide(text)) {
      throw new NotTextException(
          IssueCodes.NOT_TEXT,
          "the file is not text in UTF-8, UTF-16 or Windows-1252",
          SAVE_AS_TEXT);
    }
    return byteOrderMark ? text.substring(1) : text;
  }

  public byte[] encode(String text) {
    return (byteOrderMark ? MARK + text : text).getBytes(charset);
  }

  /** Encodes what an editor holds. A mark that it left in becomes a space, so that offsets stay. */
  public byte[] encodeEditorText(String text) {
    return encode(text.startsWith(MARK) ? " " + text.substring(1) : text);
  }

  private Optional<String> strictly(byte[] bytes) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Taken for Windows-1252, UTF-8 with a stray byte would have all its accents garbled. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long bad = text.chars().filter(c -> c == UNDECODED).count();
    return text.chars().filter(c -> c >= 128).count() >= 2 * bad;
  }

  /** A stray zero in other text looks like UTF-16, but then yields next to no ASCII. */
  private boolean isMisreadAsWide(String text) {
    return !byteOrderMark
        && text.chars().filter(c -> c < 128).count() * 10 < text.length()
        && (charset.equals(StandardCharsets.UTF_16LE) || charset.equals(StandardCharsets.UTF_16BE));
  }

  private static boolean isBinary(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_BYTES));
    long controls = sample.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return text.indexOf(0) >= 0 || controls > 1 + sample.length() / 20;
  }

  private static int zeros(byte[] bytes, int first) {
    int zeros = 0;
    for (int i = first; i < Math.min(bytes.length, SAMPLE_BYTES); i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros;
  }
}
