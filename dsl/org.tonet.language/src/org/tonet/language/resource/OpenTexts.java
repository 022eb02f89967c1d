package org.tonet.language.resource;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.tonet.language.text.Encoding;

/** Serves the texts that editors hold in place of their files, which need not exist yet. */
final class OpenTexts extends URIHandlerImpl {
  private final Map<URI, String> texts = new HashMap<>();

  OpenTexts(Map<Path, String> byPath) {
    byPath.forEach((path, text) -> texts.put(Imports.uri(path), text));
  }

  static boolean has(Resource importer, Path file) {
    URI uri = Imports.uri(file);
    return importer.getResourceSet().getURIConverter().getURIHandler(uri) instanceof OpenTexts;
  }

  @Override
  public boolean canHandle(URI uri) {
    return texts.containsKey(uri);
  }

  @Override
  public InputStream createInputStream(URI uri, Map<?, ?> options) {
    return new ByteArrayInputStream(Encoding.UTF_8.encodeEditorText(texts.getOrDefault(uri, "")));
  }

  @Override
  public Map<String, ?> getAttributes(URI uri, Map<?, ?> options) {
    return Map.of();
  }
}
