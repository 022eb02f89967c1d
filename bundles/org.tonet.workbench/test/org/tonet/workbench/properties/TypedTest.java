package org.tonet.workbench.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tonet.language.edit.Coordinates;
import org.tonet.language.edit.EditRefusedException;

class TypedTest {
  @Test
  void readsLengthsWithOrWithoutAUnit() throws EditRefusedException {
    assertEquals(Optional.of(new BigDecimal("0.800")), Typed.kilometres("800m"));
    assertEquals(Optional.of(new BigDecimal("12.5")), Typed.kilometres("12.5"));
    assertEquals(Optional.empty(), Typed.kilometres(""));
  }

  @Test
  void readsBothKindsOfPosition() throws EditRefusedException {
    assertEquals(
        Optional.of(new Coordinates.Geographic(-33.9, -70.6)), Typed.position("33.9° s, 70.6° W"));
    assertEquals(Optional.of(new Coordinates.Planar(-0.3, 4)), Typed.position("(-300 m, 4 km)"));
  }

  @Test
  void guessesNeitherADecimalCommaNorAHemisphere() {
    assertThrows(EditRefusedException.class, () -> Typed.kilometres("1,500"));
    assertThrows(EditRefusedException.class, () -> Typed.position("50.7 6.1"));
  }
}
