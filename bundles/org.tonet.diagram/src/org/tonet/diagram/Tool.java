package org.tonet.diagram;

/** What a click on the map does. */
public enum Tool {
  SELECT,
  ADD_NODE,
  ADD_LINK,
  WHAT_IF
}
