package org.tonet.workbench.editor;

import org.tonet.diagram.MapDiagram;
import org.tonet.diagram.Tool;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.document.OpenFile;

/** Starts or ends the mode in which a click fails a node. */
public final class WhatIfHandler extends EditorHandler {
  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    MapDiagram diagram = editor.map().diagram();
    diagram.setTool(diagram.tool() == Tool.WHAT_IF ? Tool.SELECT : Tool.WHAT_IF);
    diagram.canvas().setFocus();
  }
}
