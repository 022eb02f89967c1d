package org.tonet.language.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Highlight;
import org.tonet.language.text.Lines;

/**
 * Highlights as the protocol's semantic tokens, which lie on one line each and count from the one
 * before.
 */
final class TokenEncoding {
  private TokenEncoding() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Highlight.Kind.values()).map(TokenEncoding::type).toList(), List.of());
  }

  static SemanticTokens encode(String text, LineIndex lines) {
    List<String> types = legend().getTokenTypes();
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Highlight highlight : EditorServices.highlights(text)) {
      int end = highlight.region().end();
      for (int start = highlight.region().start(); start < end; start = Lines.next(text, start)) {
        Position position = lines.position(start);
        int length = Math.min(end, Lines.end(text, start)) - start;
        if (length > 0) {
          int down = position.getLine() - previous.getLine();
          data.addAll(
              List.of(
                  down,
                  position.getCharacter() - (down == 0 ? previous.getCharacter() : 0),
                  length,
                  types.indexOf(type(highlight.kind())),
                  0));
          previous = position;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Highlight.Kind kind) {
    return switch (kind) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case CONSTANT -> SemanticTokenTypes.EnumMember;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.Type;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
      case NODE -> SemanticTokenTypes.Variable;
      case NAME -> SemanticTokenTypes.Class;
      case FIELD -> SemanticTokenTypes.Property;
    };
  }
}
