package org.tonet.language.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.ide.Fold.Kind;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.model.Declaration;
import org.tonet.model.GroupValue;
import org.tonet.model.ListValue;
import org.tonet.model.Result;

/** Finds what can be folded. Of the folds that start on one line, the outermost stays. */
final class Folding {
  private static final int SHORTEST_RUN = 3;

  private final String text;
  private final List<Fold> folds = new ArrayList<>();

  private Folding(String text) {
    this.text = text;
  }

  static List<Fold> folds(Snapshot snapshot) {
    Folding folding = new Folding(snapshot.text());
    snapshot.model().getDeclarations().forEach(folding::declaration);
    folding.comments();
    folding.folds.sort(Comparator.comparingInt(fold -> fold.region().start()));
    Map<Integer, Fold> byLine = new LinkedHashMap<>();
    folding.folds.forEach(
        fold -> byLine.putIfAbsent(Lines.start(folding.text, fold.region().start()), fold));
    return List.copyOf(byLine.values());
  }

  private void declaration(Declaration declaration) {
    if (declaration instanceof Result) {
      add(Regions.of(declaration), Kind.RESULT);
      declaration
          .eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof ListValue || part instanceof GroupValue) {
                  add(Regions.of(part), Kind.BLOCK);
                }
              });
    } else {
      add(Regions.of(declaration), Kind.BLOCK);
      runs(declaration);
    }
  }

  private void runs(Declaration block) {
    List<EObject> statements =
        block.eContents().stream()
            .sorted(Comparator.comparingInt(statement -> Regions.of(statement).start()))
            .toList();
    int first = 0;
    for (int i = 1; i <= statements.size(); i++) {
      if (i == statements.size()
          || !statements.get(i).eClass().equals(statements.get(first).eClass())) {
        if (i - first >= SHORTEST_RUN) {
          add(
              new Region(
                  Regions.of(statements.get(first)).start(),
                  Regions.of(statements.get(i - 1)).end()),
              Kind.RUN);
        }
        first = i;
      }
    }
  }

  /** Comments on neighbouring lines of their own fold as one. */
  private void comments() {
    Deque<Region> runs = new ArrayDeque<>();
    for (Token token : Tokens.of(text)) {
      if (token.kind() == Token.Kind.COMMENT && Lines.isFirstOnLine(text, token.start())) {
        boolean continues =
            !runs.isEmpty()
                && Lines.next(text, runs.getLast().end()) == Lines.start(text, token.start());
        runs.add(continues ? new Region(runs.removeLast().start(), token.end()) : token.region());
      }
    }
    runs.forEach(run -> add(run, Kind.COMMENT));
  }

  private void add(Region region, Kind kind) {
    int end = Math.min(region.end(), text.length());
    if (Lines.end(text, region.start()) < end) {
      folds.add(new Fold(new Region(region.start(), end), kind));
    }
  }
}
