package org.tonet.language.ide;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.IssueCodes;
import org.tonet.language.edit.Guards;
import org.tonet.language.edit.Statements;
import org.tonet.language.resource.Imports;
import org.tonet.language.scoping.NameScopes;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;
import org.tonet.language.text.Words;
import org.tonet.language.validation.KindRules;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.NodePair;
import org.tonet.model.NodesSetting;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.TonetFile;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.Traffic;
import org.tonet.model.TrafficSetting;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Studies;

/**
 * Corrects a name that means nothing: by the nearest that does, or by declaring or importing it.
 */
final class NameFixes {
  /** How many levels of folders below a file are searched for one to import. */
  private static final int IMPORT_DEPTH = 1;

  private final Snapshot snapshot;
  private final Region region;
  private final String name;

  NameFixes(Snapshot snapshot, Region region) {
    this.snapshot = snapshot;
    this.region = region;
    name = NameSyntax.read(region.in(snapshot.text()));
  }

  List<QuickFix> fixes(String code, EObject element) {
    return switch (code) {
      case IssueCodes.UNKNOWN_NAME -> unknown(element).toList();
      case IssueCodes.UNKNOWN_NUMBER ->
          nearest(KindRules.of(((Study) element.eContainer()).getKind()).numbers()).toList();
      case IssueCodes.MISSING_IMPORT -> nearestFile();
      case IssueCodes.ORPHAN_RESULT -> orphans();
      default -> List.of();
    };
  }

  private Stream<QuickFix> unknown(EObject element) {
    if (element instanceof NodePair || element instanceof NodesSetting) {
      return NameScopes.network(element).stream()
          .flatMap(
              network ->
                  Stream.concat(nearest(names(FlatNetwork.of(network).nodes())), declare(network)));
    }
    Class<? extends Named> type = element instanceof TrafficSetting ? Traffic.class : Network.class;
    return Stream.concat(imports(type), nearest(names(snapshot.visible(type))));
  }

  private Stream<QuickFix> nearest(List<String> known) {
    return Words.nearest(name, known)
        .filter(nearest -> !nearest.equals(name))
        .map(nearest -> QuickFix.change(region, written(nearest)))
        .stream();
  }

  private Stream<QuickFix> declare(Network network) {
    return snapshot.isOwn(network)
        ? Stream.of(
            QuickFix.of(
                "Declare node " + Words.quote(name) + " in " + Guards.describe(network),
                Statements.insert(
                    snapshot.text(), network, Literals.NETWORK__NODES, "node " + written(name))))
        : Stream.empty();
  }

  private Stream<QuickFix> imports(Class<? extends Named> type) {
    Path folder = ModelFiles.folderOf(snapshot);
    return ModelFiles.under(folder, IMPORT_DEPTH).stream()
        .filter(file -> declares(file, type))
        .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
        .map(
            path ->
                QuickFix.of(
                    "Import " + Words.quote(path),
                    insertImport("import " + NameSyntax.quote(path, snapshot.charset()))));
  }

  private boolean declares(Path file, Class<? extends Named> type) {
    return ModelFiles.read(file)
        .filter(text -> text.contains(name))
        .map(text -> Snapshot.of(file, text))
        .filter(other -> !other.files().contains(Imports.real(snapshot.path())))
        .filter(
            other ->
                other.visible(type).stream()
                    .anyMatch(named -> other.isOwn(named) && named.getName().equals(name)))
        .isPresent();
  }

  /** Before the first import, or else before the first declaration. */
  private Replacement insertImport(String statement) {
    TonetFile file = snapshot.model();
    String lineBreak = Lines.delimiter(snapshot.text());
    return file.getImports().isEmpty()
        ? Replacement.insertion(
            Regions.of(file.getDeclarations().get(0)).start(), statement + lineBreak + lineBreak)
        : Replacement.insertion(
            Regions.of(file.getImports().get(0)).start(), statement + lineBreak);
  }

  private List<QuickFix> nearestFile() {
    String folderPart = ModelFiles.folderPart(name);
    String file = name.substring(folderPart.length());
    List<String> siblings =
        ModelFiles.folderOf(snapshot, name).map(ModelFiles::in).orElse(List.of()).stream()
            .filter(path -> !Imports.real(path).equals(Imports.real(snapshot.path())))
            .map(path -> String.valueOf(path.getFileName()))
            .toList();
    return Words.nearest(file.contains(".") ? file : file + ModelFiles.EXTENSION, siblings)
        .map(
            nearest ->
                QuickFix.change(region, NameSyntax.quote(folderPart + nearest, snapshot.charset())))
        .stream()
        .toList();
  }

  private List<QuickFix> orphans() {
    List<Result> results = Studies.results(snapshot.model(), name);
    List<QuickFix> fixes = new ArrayList<>();
    Words.nearest(name, names(Studies.in(snapshot.model())))
        .ifPresent(
            study ->
                fixes.add(
                    new QuickFix(
                        "Give these results to study " + Words.quote(study),
                        results.stream()
                            .map(
                                result ->
                                    Statements.rename(
                                        snapshot.text(),
                                        Regions.of(result, Literals.RESULT__STUDY),
                                        written(study)))
                            .toList())));
    fixes.add(
        new QuickFix(
            "Remove the results of " + Words.quote(name),
            Statements.delete(snapshot.text(), results.stream().map(Regions::of).toList())));
    return fixes;
  }

  private String written(String other) {
    return NameSyntax.write(other, snapshot.charset());
  }

  private static List<String> names(List<? extends Named> elements) {
    return elements.stream().map(Named::getName).toList();
  }
}
