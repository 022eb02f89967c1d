package org.tonet.language.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Words;
import org.tonet.model.Declaration;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.TonetFile;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.Studies;

/** A result never makes a file invalid; one whose study is gone gets a warning. */
public class ResultValidator extends TopicValidator {
  @Check
  public void checkStudies(TonetFile file) {
    Set<String> studies =
        Studies.in(file).stream()
            .map(Study::getName)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> reported = new HashSet<>();
    for (Declaration declaration : file.getDeclarations()) {
      if (declaration instanceof Result result
          && !studies.contains(result.getStudy())
          && reported.add(result.getStudy())) {
        String rename =
            Words.nearest(result.getStudy(), studies)
                .map(nearest -> ", or rename them to " + Words.quote(nearest))
                .orElse("");
        warn(
            at(result, Literals.RESULT__STUDY),
            IssueCodes.ORPHAN_RESULT,
            "this file has results of study "
                + Words.quote(result.getStudy())
                + ", but no such study",
            "delete them" + rename);
      }
    }
  }
}
