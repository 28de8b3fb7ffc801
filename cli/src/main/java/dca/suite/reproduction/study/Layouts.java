package dca.suite.reproduction.study;

import dca.paper.Layout;
import dca.paper.PaperLayouts;
import java.util.List;
import java.util.Optional;

/**
 * The layouts that a run judges the claims on: many drawn by our rule, or nine that a user has
 * typed from Figure 1. The first nine are a to i.
 *
 * @param all every layout, which the cheap studies take
 * @param file the name of the user's file, if they were typed
 */
public record Layouts(List<Layout> all, Optional<String> file) {
  /** The first 200 that our rule draws. A mean reuse over them has a standard error of 0.02. */
  public static final Layouts DRAWN = new Layouts(PaperLayouts.first(200), Optional.empty());

  /** Proven optima and blocking on this many layouts take about a minute. */
  private static final int COSTLY = 72;

  /** Whether these are a user's nine, on which the claims are judged exactly. */
  public boolean typed() {
    return file.isPresent();
  }

  /** Those that the costly studies take: proven optima and blocking. */
  public List<Layout> costly() {
    return all.subList(0, Math.min(COSTLY, all.size()));
  }

  /** Layouts a to i. */
  public List<Layout> nine() {
    return all.subList(0, Setting.NINE);
  }

  /** What to call a layout: by its letter if it was typed, and else by its place among ours. */
  public String name(int layout) {
    return "Layout " + (typed() ? Setting.letter(layout) : String.valueOf(layout + 1));
  }

  /** Whose layouts these are, as words that follow "The layouts are". */
  public String whose() {
    return file.map(name -> "the user's, typed in " + name)
        .orElse("drawn by a fixed rule; not the authors'");
  }
}
