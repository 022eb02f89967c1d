package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.tonet.language.format.TextFormatter;
import org.tonet.language.resource.Loader;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.Replacement;
import org.tonet.model.TonetFile;

/** What the tests of the language share. */
public final class Fixtures {
  public static final TonetLanguage LANGUAGE = new TonetLanguage();
  public static final Injector INJECTOR =
      new TonetStandaloneSetup().createInjectorAndDoEMFRegistration();
  public static final Path ROOT = Path.of(System.getProperty("tonet.root"));
  public static final Path FILE = Path.of("net.tonet");
  public static final String SAMPLE = read("sample.tonet");

  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n\n\n  ",
          " // note\n",
          "\n// own line\n",
          " /* c */ ",
          "/* two\n lines */");

  private Fixtures() {}

  /** A file of the folder of cases. */
  public static String read(String name) {
    try {
      return Files.readString(ROOT.resolve("dsl/org.tonet.language/test/cases").resolve(name))
          .replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static TonetResource parse(String text) {
    return INJECTOR.getInstance(Loader.class).parse(FILE, Encoding.UTF_8.encode(text));
  }

  /** The model of a text that must have no error. */
  public static TonetFile valid(String text) {
    LoadedFile file = LANGUAGE.load(FILE, text);
    assertFalse(file.hasErrors(), () -> render(file) + text);
    return file.model();
  }

  public static List<String> codes(LoadedFile file) {
    return file.diagnostics().stream().map(Diagnostic::code).toList();
  }

  public static String render(LoadedFile file) {
    return file.diagnostics().stream()
        .map(found -> found.render() + "\n")
        .collect(Collectors.joining());
  }

  public static String format(String text) throws RefusedException {
    return Replacement.apply(text, TextFormatter.format(parse(text)));
  }

  public static List<String> tokens(String text) {
    return Tokens.of(text).stream().map(Token::text).toList();
  }

  /** The sample with random spaces, line ends and comments where it has a gap. */
  public static String scrambled(Random random) {
    int calm = 1 + random.nextInt(30);
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Token token : Tokens.of(SAMPLE)) {
      if (token.kind() != Token.Kind.COMMENT) {
        if (token.start() > end) {
          text.append(random.nextInt(calm) == 0 ? GAPS.get(random.nextInt(GAPS.size())) : " ");
        }
        text.append(token.text());
        end = token.end();
      }
    }
    text.append(List.of("", "\n", " // end", "\n\n").get(random.nextInt(4)));
    return text.toString().replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
  }
}
