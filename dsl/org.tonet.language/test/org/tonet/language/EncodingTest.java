package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.language.text.Encoding;
import org.tonet.model.Result;
import org.tonet.model.TonetFactory;
import org.tonet.model.query.Values;

class EncodingTest {
  private static final String TEXT =
      "// 5 € à Köln\nnetwork N { node Köln }\nstudy S: outage on N { fail Köln }\n";

  @TempDir Path folder;

  static Stream<Arguments> forms() {
    Stream<Encoding> unicode =
        Stream.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
            .flatMap(
                charset -> Stream.of(new Encoding(charset, false), new Encoding(charset, true)));
    return Stream.concat(unicode, Stream.of(new Encoding(Charset.forName("windows-1252"), false)))
        .flatMap(encoding -> Stream.of("\n", "\r\n", "\r").map(end -> Arguments.of(encoding, end)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameModelAndPlaces(Encoding encoding, String end) throws IOException {
    LoadedFile clean = Fixtures.LANGUAGE.load(write(encoding.encode(TEXT.replace("\n", end))));
    assertTrue(EcoreUtil.equals(Fixtures.valid(TEXT), clean.model()));

    String faulty = TEXT.replace("node Köln", "node Köln\n node Köln");
    Path file = write(encoding.encode(faulty.replace("\n", end)));
    assertEquals(
        Fixtures.render(Fixtures.LANGUAGE.load(file, faulty)),
        Fixtures.render(Fixtures.LANGUAGE.load(file)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void survivesFormatting(Encoding encoding, String end) throws Exception {
    Path file = write(encoding.encode(TEXT.replace("N {", "N   {").strip().replace("\n", end)));
    assertFalse(Fixtures.LANGUAGE.isFormatted(file));
    assertTrue(Fixtures.LANGUAGE.format(file));
    assertArrayEquals(encoding.encode(TEXT.replace("\n", end)), Files.readAllBytes(file));
    assertFalse(Fixtures.LANGUAGE.format(file));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void survivesWritingResults(Encoding encoding, String end) throws Exception {
    Path file = write(encoding.encode(TEXT.replace("\n", end)));
    Result result = TonetFactory.eINSTANCE.createResult();
    result.setStudy("S");
    result.setMethod("best");
    result.setInputs("0");
    result.getFields().add(Values.field("critical", Values.names(List.of("Köln", "Łódź"))));
    assertTrue(Fixtures.LANGUAGE.writeResults(file, List.of(result)));

    String name = encoding.charset().name().startsWith("UTF") ? "Łódź" : "\"\\u0141ód\\u017A\"";
    String block =
        "result S {\n  status: unknown\n  method: best\n  seed: 0\n  inputs: \"0\"\n  critical: [Köln, "
            + name
            + "]\n}\n";
    assertArrayEquals(encoding.encode((TEXT + block).replace("\n", end)), Files.readAllBytes(file));
    assertFalse(Fixtures.LANGUAGE.writeResults(file, List.of(result)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", " \n", "// nothing"})
  void anEmptyFileIsValid(String text) throws IOException {
    LoadedFile file = Fixtures.LANGUAGE.load(write(text.getBytes(StandardCharsets.UTF_8)));
    assertEquals(List.of(), file.diagnostics());
    assertEquals(List.of(), file.model().getDeclarations());
  }

  @Test
  void namesTheLineOfAStrayByteInUtf8() throws IOException {
    byte[] bytes = Encoding.UTF_8.encode(TEXT + "// ?");
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals(
        "the file is in UTF-8, but a character in line 4 is not",
        Fixtures.LANGUAGE.load(write(bytes)).diagnostics().get(0).message());
  }

  @Test
  void refusesBinaryFiles() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 50; round++) {
      byte[] bytes = new byte[200 + random.nextInt(2000)];
      random.nextBytes(bytes);
      assertEquals(
          List.of(IssueCodes.NOT_TEXT), Fixtures.codes(Fixtures.LANGUAGE.load(write(bytes))));
    }
  }

  @Test
  void namesAMissingFileAndAFolder() throws IOException {
    write(new byte[0]);
    Path missing = folder.resolve("net");
    assertEquals(
        missing + ": error: no such file\n  fix: did you mean 'net.tonet'?\n",
        Fixtures.render(Fixtures.LANGUAGE.load(missing)));
    assertEquals(List.of(IssueCodes.UNREADABLE), Fixtures.codes(Fixtures.LANGUAGE.load(folder)));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("net.tonet"), bytes);
  }
}
