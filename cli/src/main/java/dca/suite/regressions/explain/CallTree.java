package dca.suite.regressions.explain;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A frame with all that was called from it, and its mean cost in each build. */
public final class CallTree {
  private final String frame;
  private final SortedMap<String, CallTree> callees = new TreeMap<>();
  private double before;
  private double after;

  private CallTree(String frame) {
    this.frame = frame;
  }

  /** The tree whose root is the whole cost of an operation. */
  static CallTree of(List<ProfiledPair> pairs) {
    CallTree root = new CallTree("(all)");
    for (ProfiledPair pair : pairs) {
      double oldCost = pair.oldCost() / pairs.size();
      double newCost = pair.newCost() / pairs.size();
      pair.old().shares().forEach((stack, share) -> root.add(stack, share * oldCost, 0));
      pair.now().shares().forEach((stack, share) -> root.add(stack, 0, share * newCost));
    }
    return root;
  }

  private void add(List<String> stack, double oldCost, double newCost) {
    before += oldCost;
    after += newCost;
    if (!stack.isEmpty()) {
      callees
          .computeIfAbsent(stack.get(0), CallTree::new)
          .add(stack.subList(1, stack.size()), oldCost, newCost);
    }
  }

  /** Its name; see {@link Frames}. */
  public String frame() {
    return frame;
  }

  /** What it calls, by name. */
  public Collection<CallTree> callees() {
    return callees.values();
  }

  /** Its old cost, with that of all it calls. */
  public double before() {
    return before;
  }

  /** Its new cost, with that of all it calls. */
  public double after() {
    return after;
  }
}
