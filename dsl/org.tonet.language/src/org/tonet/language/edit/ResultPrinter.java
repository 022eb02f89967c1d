package org.tonet.language.edit;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonet.language.format.TextFormatter;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.model.Field;
import org.tonet.model.GroupValue;
import org.tonet.model.Length;
import org.tonet.model.LinkValue;
import org.tonet.model.ListValue;
import org.tonet.model.NumberValue;
import org.tonet.model.Result;
import org.tonet.model.TextValue;
import org.tonet.model.Value;

/** Writes results as text that the formatter leaves alone. Lines end in LF. */
final class ResultPrinter {
  private static final String INDENT = " ".repeat(TextFormatter.INDENT);

  private final Charset charset;

  ResultPrinter(Charset charset) {
    this.charset = charset;
  }

  /** The words before the block, which tell the run from the others. */
  String heading(Result result) {
    String parameters =
        result.getParameters().stream()
            .map(parameter -> name(parameter.getName()) + " " + inline(parameter.getValue()))
            .collect(Collectors.joining(", "));
    return "result " + name(result.getStudy()) + (parameters.isEmpty() ? "" : " for " + parameters);
  }

  String print(Result result) {
    return heading(result)
        + " {\n"
        + (INDENT + "status: " + result.getStatus().getLiteral() + "\n")
        + (INDENT + "method: " + name(result.getMethod()) + "\n")
        + (INDENT + "seed: " + result.getSeed() + "\n")
        + (INDENT + "inputs: " + NameSyntax.quote(result.getInputs(), charset) + "\n")
        + lines(result.getFields(), INDENT)
        + "}";
  }

  private String lines(List<Field> fields, String indent) {
    StringBuilder lines = new StringBuilder();
    for (Field field : fields) {
      String label = indent + name(field.getName()) + ": ";
      lines.append(label).append(wrapped(field.getValue(), indent, label.length())).append('\n');
    }
    return lines.toString();
  }

  /** The value on the rest of its line if it fits, with room for a comma, else on several. */
  private String wrapped(Value value, String indent, int column) {
    String inline = inline(value);
    boolean fits = column + inline.length() < TextFormatter.WIDTH;
    if (!fits && value instanceof GroupValue group && !group.getFields().isEmpty()) {
      return "{\n" + lines(group.getFields(), indent + INDENT) + indent + "}";
    }
    if (!fits && value instanceof ListValue list && !list.getItems().isEmpty()) {
      return "[\n" + items(list.getItems(), indent + INDENT) + "\n" + indent + "]";
    }
    return inline;
  }

  /** Names and numbers fill their lines. Other items get one each, which suits a diff. */
  private String items(List<Value> items, String indent) {
    boolean fills =
        items.stream().allMatch(item -> item instanceof TextValue || item instanceof NumberValue);
    List<String> lines = new ArrayList<>();
    for (Value item : items) {
      String text = wrapped(item, indent, indent.length());
      int last = lines.size() - 1;
      if (fills
          && last >= 0
          && lines.get(last).length() + text.length() + 2 < TextFormatter.WIDTH) {
        lines.set(last, lines.get(last) + ", " + text);
      } else {
        lines.add(indent + text);
      }
    }
    return String.join(",\n", lines);
  }

  private String inline(Value value) {
    if (value instanceof NumberValue number) {
      return number.getAmount().toPlainString() + unit(number.getUnit());
    }
    if (value instanceof TextValue text) {
      return name(text.getText());
    }
    if (value instanceof LinkValue link) {
      return name(link.getFrom()) + " -- " + name(link.getTo()) + length(link.getLength());
    }
    if (value instanceof ListValue list) {
      return list.getItems().stream().map(this::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    List<Field> fields = ((GroupValue) value).getFields();
    return fields.isEmpty()
        ? "{}"
        : fields.stream()
            .map(field -> name(field.getName()) + ": " + inline(field.getValue()))
            .collect(Collectors.joining("  ", "{ ", " }"));
  }

  private String length(@Nullable Length length) {
    return length == null
        ? ""
        : " length " + length.getAmount().toPlainString() + unit(length.getUnit().getLiteral());
  }

  private String unit(@Nullable String unit) {
    if (unit == null) {
      return "";
    }
    return unit.equals("%") ? unit : " " + name(unit);
  }

  private String name(String name) {
    return NameSyntax.write(name, charset);
  }
}
