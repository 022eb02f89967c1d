package org.tonet.report.map.draw;

import org.tonet.report.map.geometry.Box;

/** Where a legend may stand, the preferred first. */
public enum Corner {
  TOP_LEFT(0, 0),
  BOTTOM_RIGHT(1, 1),
  TOP_RIGHT(1, 0),
  BOTTOM_LEFT(0, 1);

  private final int across;
  private final int down;

  Corner(int across, int down) {
    this.across = across;
    this.down = down;
  }

  Box place(double width, double height, Box room) {
    return Box.sized(
        room.left() + across * (room.width() - width),
        room.top() + down * (room.height() - height),
        width,
        height);
  }
}
