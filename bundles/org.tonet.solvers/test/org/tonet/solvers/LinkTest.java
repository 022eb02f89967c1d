package org.tonet.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class LinkTest {
  @Test
  void hasNoDirection() {
    assertEquals(new Link(1, 4, 30), new Link(4, 1, 30));
  }

  @Test
  void refusesLoop() {
    assertThrows(IllegalArgumentException.class, () -> new Link(2, 2, 30));
  }
}
