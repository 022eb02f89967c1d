package org.tonet.diagram;

/** What the mouse does on the map. */
public enum Tool {
  SELECT("Select", 'v', "Drag to move or to select an area. Double-click renames."),
  PAN("Pan", 'h', "Drag to pan. With any tool, drag with the middle button."),
  ADD_NODE("Node", 'n', "Click on the map to add a node."),
  ADD_LINK("Link", 'l', "Drag from one node to another, or click them in turn."),
  WHAT_IF("What-if", 'w', "Click nodes to fail or restore them. Esc restores all.");

  private final String label;
  private final char key;
  private final String hint;

  Tool(String label, char key, String hint) {
    this.label = label;
    this.key = key;
    this.hint = hint;
  }

  String label() {
    return label;
  }

  char key() {
    return key;
  }

  String hint() {
    return hint;
  }
}
