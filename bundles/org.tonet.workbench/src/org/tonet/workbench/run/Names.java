package org.tonet.workbench.run;

import java.util.List;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Named;

/** The names that a file has given. */
public final class Names {
  private Names() {}

  static List<String> of(Snapshot snapshot, Class<? extends Named> type) {
    return snapshot.visible(type).stream().map(Named::getName).toList();
  }

  /** The wanted name, with a number if it is taken. */
  public static String unused(Snapshot snapshot, Class<? extends Named> type, String wanted) {
    List<String> taken = of(snapshot, type);
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
