package org.tonet.language.syntax;

import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Words;

/** Converts names and numbers between their text and their value. */
@Singleton
public class TonetValueConverters extends AbstractDeclarativeValueConverterService {
  private record Converter<T>(Function<String, T> reader, Function<T, String> writer)
      implements IValueConverter<T> {
    @Override
    public @Nullable T toValue(@Nullable String text, INode node) {
      // The parser hands over nothing where it recovers from a syntax error.
      return text == null || text.isEmpty() ? null : reader.apply(text);
    }

    @Override
    public String toString(T value) {
      return writer.apply(value);
    }
  }

  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new Converter<>(NameSyntax::read, NameSyntax::write);
  }

  @ValueConverter(rule = "Unit")
  public IValueConverter<String> unit() {
    return new Converter<>(
        NameSyntax::read, unit -> unit.equals("%") ? unit : NameSyntax.write(unit));
  }

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new Converter<>(
        NameSyntax::unquote, text -> NameSyntax.quote(text, StandardCharsets.UTF_8));
  }

  @ValueConverter(rule = "Decimal")
  public IValueConverter<BigDecimal> decimal() {
    return new Converter<>(TonetValueConverters::readDecimal, BigDecimal::toPlainString);
  }

  @ValueConverter(rule = "Count")
  public IValueConverter<Integer> count() {
    return new Converter<>(text -> (int) readWhole(text, 0, Integer.MAX_VALUE), String::valueOf);
  }

  @ValueConverter(rule = "Seed")
  public IValueConverter<Long> seed() {
    return new Converter<>(
        text -> readWhole(text, Long.MIN_VALUE, Long.MAX_VALUE), String::valueOf);
  }

  private static BigDecimal readDecimal(String text) {
    int point = text.contains(".") ? text.indexOf('.') : text.length();
    if (point - (text.startsWith("-") ? 1 : 0) > InputLimits.WHOLE_DIGITS) {
      throw bad(
          text,
          "is too large",
          "use at most " + InputLimits.WHOLE_DIGITS + " digits before the point");
    }
    if (text.length() - point - 1 > InputLimits.DECIMALS) {
      throw bad(text, "has too many decimals", "round it to " + InputLimits.DECIMALS + " or fewer");
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw bad(text, "is not a number", "write it without spaces, as in -12.5");
    }
  }

  private static long readWhole(String text, long least, long greatest) {
    BigDecimal number = readDecimal(text);
    if (number.stripTrailingZeros().scale() > 0) {
      throw bad(
          text,
          "is not a whole number",
          "leave out the fraction; a range has two dots, as in 2..6");
    }
    if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
      throw bad(text, least == 0 ? "is negative" : "is too small", "use " + least + " or more");
    }
    if (number.compareTo(BigDecimal.valueOf(greatest)) > 0) {
      throw bad(text, "is too large", "use at most " + greatest);
    }
    return number.longValueExact();
  }

  private static BadValueException bad(String text, String fault, String fix) {
    return new BadValueException(IssueCodes.BAD_NUMBER, Words.quote(text) + " " + fault, fix);
  }
}
