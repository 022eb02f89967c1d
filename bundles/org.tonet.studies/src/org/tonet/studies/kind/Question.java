package org.tonet.studies.kind;

import org.tonet.model.query.Sweep.Combination;
import org.tonet.studies.problem.StudyInput;

/** What one kind of study does with its input. */
public interface Question {
  /** Throws a {@link org.tonet.studies.problem.StudyException} if it cannot be answered. */
  static Question of(StudyInput input) {
    return switch (input.study().getKind()) {
      case CRITICAL -> new CriticalStudy(input);
      case OUTAGE -> new OutageStudy(input);
      case UPGRADE -> new UpgradeStudy(input);
      case DESIGN -> new DesignStudy(input);
      case FRONTIER -> new FrontierStudy(input);
    };
  }

  /** Whether {@code method paper} can be honoured. If not, the result names the default method. */
  default boolean hasPaperMethod() {
    return true;
  }

  /** Adds what the answers depend on, beyond the links, the traffic and the method. */
  void addInputs(Fingerprint inputs);

  /** Solves one run, and has the solution checked independently. */
  Answer answer(Combination run, Solving solving);
}
