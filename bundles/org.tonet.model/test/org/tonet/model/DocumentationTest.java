package org.tonet.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DocumentationTest {
  @ParameterizedTest
  @ValueSource(strings = {"eClassifiers", "eStructuralFeatures", "eLiterals"})
  void everyPartOfTheEcoreIsDocumented(String tag) throws Exception {
    Path ecore =
        Path.of(System.getProperty("tonet.root"), "bundles/org.tonet.model/model/tonet.ecore");
    NodeList parts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(ecore.toFile())
            .getElementsByTagName(tag);
    assertTrue(parts.getLength() > 0);
    for (int i = 0; i < parts.getLength(); i++) {
      Element part = (Element) parts.item(i);
      Element details = (Element) part.getElementsByTagName("details").item(0);
      assertTrue(
          details != null
              && details.getParentNode().getParentNode().equals(part)
              && !details.getAttribute("value").isBlank(),
          part.getAttribute("name"));
    }
  }
}
