package org.tonet.studies.kind;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.query.Quantities;

/**
 * A digest of a set of facts, whatever their order.
 *
 * <p>Files store fingerprints, so the wording of a fact is fixed for good. A new setting adds a
 * fact only where a study uses it.
 */
public final class Fingerprint {
  private static final int BYTES = 8;

  private final List<String> facts = new ArrayList<>();

  public void add(String subject, String... details) {
    StringBuilder fact = new StringBuilder(subject);
    for (String detail : details) {
      // The length keeps a name from running into the next.
      fact.append(' ').append(detail.length()).append(':').append(detail);
    }
    facts.add(fact.toString());
  }

  public void add(String subject, BigDecimal amount) {
    add(subject, plain(amount));
  }

  /** Adds a fact about two nodes, whichever is written first. */
  public void add(String subject, NodePair pair, BigDecimal amount) {
    String from = pair.getFrom().getName();
    String to = pair.getTo().getName();
    boolean ordered = from.compareTo(to) < 0;
    add(subject, ordered ? from : to, ordered ? to : from, plain(amount));
  }

  public void addEach(String subject, List<Node> nodes) {
    nodes.stream().map(Node::getName).distinct().forEach(name -> add(subject, name));
  }

  public String digest() {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      facts.stream()
          .sorted()
          .forEach(fact -> sha.update((fact + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(sha.digest(), 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  static String plain(BigDecimal amount) {
    return Quantities.tidy(amount).toPlainString();
  }
}
