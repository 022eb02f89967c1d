package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/**
 * Grows one surviving component at a time: each frontier node either fails or is kept, and when the
 * frontier is empty the next component starts. A {@link Forest} on the undecided nodes bounds what
 * the remaining failures can do. A step costs O(nodes + links) without a reach, and O(nodes²) with
 * one. A subtree lists a kept node as it is, and a failed one as its complement.
 */
final class GrowthSearch implements SubtreeSearch {
  // Keeps the recursion within the stack however many nodes fail.
  private static final int DEEPEST = 500;

  private final Instance instance;
  private final PartialFailure state;
  private final int[] decisions;
  private final int[] failed;
  private final LastFailures.Receiver lastFailure = this::offerLast;
  private int decided;
  private Findings findings = Findings.worst(1);
  private List<Subtree> open = List.of();
  private long knownBound;
  private long workLimit;

  GrowthSearch(Instance instance, PartialFailure state) {
    this.instance = instance;
    this.state = state;
    decisions = new int[instance.graph.nodeCount()];
    failed = new int[instance.failures];
  }

  @Override
  public Visit visit(Subtree subtree, Findings aim, long quota, Effort effort) {
    long workBefore = state.work();
    findings = aim;
    open = new ArrayList<>();
    knownBound = subtree.bound;
    workLimit = workBefore + quota;
    state.clear();
    decided = 0;
    int left = instance.failures;
    int exposed = instance.exposed;
    for (int decision : subtree.decisions) {
      int node = Math.max(decision, ~decision);
      exposed -= instance.isProtected[node] ? 0 : 1;
      if (decision < 0) {
        fail(node, left--);
      } else {
        keep(node);
      }
    }
    search(left, exposed, 0);
    return new Visit(findings.failures(), open, state.work() - workBefore + 10L * decided + 500);
  }

  /** Fails each next node in a branch of its own, and then keeps it. */
  private void search(int left, int exposedAtStart, int depth) {
    if (left == 0) {
      offer(state.value(findings.cutoff()));
      return;
    }
    int exposed = exposedAtStart;
    while (exposed >= left && isWorthBranching(left)) {
      int node = state.next();
      if (!instance.isProtected[node]) {
        exposed--;
        branch(node, left, exposed, depth);
      }
      keep(node);
      if (state.work() > workLimit && exposed >= left) {
        postpone(left);
        return;
      }
    }
  }

  private boolean isWorthBranching(int left) {
    return state.bound(left, findings.cutoff()) < findings.cutoff()
        && !(left == 1 && state.tryLastFailures(lastFailure));
  }

  private void branch(int node, int left, int exposed, int depth) {
    int before = decided;
    fail(node, left);
    if (left > 1 && (depth == DEEPEST || state.work() > workLimit)) {
      postpone(left - 1);
    } else {
      search(left - 1, exposed, depth + 1);
    }
    state.undoFailure();
    decided = before;
  }

  private void postpone(int left) {
    long bound = Math.max(knownBound, state.bound(left, 0));
    open.add(new Subtree(Arrays.copyOf(decisions, decided), bound));
  }

  private void keep(int node) {
    state.keep(node);
    decisions[decided++] = node;
  }

  private void fail(int node, int left) {
    state.fail(node);
    decisions[decided++] = ~node;
    failed[left - 1] = node;
  }

  private void offerLast(int node, long value) {
    failed[0] = node;
    offer(value);
  }

  private void offer(long value) {
    if (value < findings.cutoff()) {
      findings.offer(Failure.of(failed, value));
    }
  }
}
