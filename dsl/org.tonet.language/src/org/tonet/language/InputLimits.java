package org.tonet.language;

/** The sizes past which input is refused. The language reference states the same figures. */
public final class InputLimits {
  public static final int FILE_BYTES = 16 * 1024 * 1024;
  public static final int NODES = 200_000;

  /** Of a study that considers a link between any two nodes. */
  public static final int TOPOLOGY_NODES = 2_000;

  public static final int RUNS = 1_000;
  public static final int WORST_SETS = 1_000;

  /** Of braces and brackets. */
  public static final int NESTING = 32;

  /** The networks that one network extends, directly or not. */
  public static final int ANCESTORS = 100;

  public static final int WHOLE_DIGITS = 20;
  public static final int DECIMALS = 30;

  /** Reach plus delta, in units of the precision. */
  public static final long REACH_UNITS = 1_000_000_000;

  /** The errors reported for one file, and likewise its warnings. */
  public static final int DIAGNOSTICS = 100;

  private InputLimits() {}
}
