package org.tonet.diagram;

/** What the map does on a key or a menu item. */
public enum MapCommand {
  RENAME("Rename", "F2"),
  DELETE("Delete", "Delete"),
  SELECT_ALL("Select All", "Ctrl+A"),
  ZOOM_IN("Zoom In", "+"),
  ZOOM_OUT("Zoom Out", "-"),
  FIT("Fit to Window", "0");

  private final String label;
  private final String key;

  MapCommand(String label, String key) {
    this.label = label;
    this.key = key;
  }

  String label() {
    return label;
  }

  String key() {
    return key;
  }
}
