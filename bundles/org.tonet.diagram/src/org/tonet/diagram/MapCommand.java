package org.tonet.diagram;

/** What the map does on a key or a menu item. */
public enum MapCommand {
  RENAME,
  DELETE,
  SELECT_ALL,
  ZOOM_IN,
  ZOOM_OUT,
  FIT
}
