package org.tonet.workbench.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tonet.language.text.Words;
import org.tonet.workbench.Icon;

/** The studies of a file, each with its state. */
final class StudyList {
  private final Table table;

  StudyList(Composite parent, Consumer<String> onSelect, Runnable onOpen) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("study");
    new TableColumn(table, SWT.LEFT).setText("");
    table.addListener(SWT.Selection, event -> onSelect.accept((String) event.item.getData()));
    table.addListener(SWT.DefaultSelection, event -> onOpen.run());
  }

  Control control() {
    return table;
  }

  void show(List<StudyRuns> studies, Predicate<String> isRunning) {
    table.setItemCount(studies.size());
    for (int i = 0; i < studies.size(); i++) {
      StudyRuns study = studies.get(i);
      boolean running = isRunning.test(study.name());
      TableItem item = table.getItem(i);
      item.setData(study.name());
      item.setText(new String[] {study.name(), running ? "running" : state(study)});
      item.setImage((running ? Icon.WAITING : study.isStale() ? Icon.STALE : Icon.STUDY).image());
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  void select(int index) {
    table.setSelection(index);
  }

  private static String state(StudyRuns study) {
    if (study.runs().isEmpty()) {
      return "not run";
    }
    return study.isStale() ? "stale" : Words.count(study.runs().size(), "run");
  }
}
