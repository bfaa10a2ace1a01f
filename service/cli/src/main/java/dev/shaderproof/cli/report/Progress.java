package dev.shaderproof.cli.report;

import java.io.PrintStream;

/** Shows on standard error how far a long run has come. A short run shows nothing. */
public final class Progress {
  private static final long FIRST_ON_TERMINAL_NANOS = 1_000_000_000L;
  private static final long ON_TERMINAL_NANOS = 100_000_000L;
  private static final long IN_LOG_NANOS = 15_000_000_000L;

  private final PrintStream err;
  private final boolean interactive;
  private final int total;
  private final String noun;
  private long due;
  private int done;
  private int shownWidth;

  public Progress(PrintStream err, boolean interactive, int total, String noun) {
    this.err = err;
    this.interactive = interactive;
    this.total = total;
    this.noun = noun;
    this.due = System.nanoTime() + (interactive ? FIRST_ON_TERMINAL_NANOS : IN_LOG_NANOS);
  }

  /** One more is done. */
  public void advance() {
    advance(System.nanoTime());
  }

  void advance(long now) {
    done++;
    if (now - due < 0 || done >= total) {
      return;
    }
    String line = done + " of " + Text.count(total, noun) + " done";
    if (interactive) {
      err.print("\r" + line);
      shownWidth = line.length();
    } else {
      err.println(line);
    }
    due = now + (interactive ? ON_TERMINAL_NANOS : IN_LOG_NANOS);
  }

  /** Takes the count off the terminal, before something else is printed. */
  public void clear() {
    if (shownWidth > 0) {
      err.print("\r" + " ".repeat(shownWidth) + "\r");
      shownWidth = 0;
    }
  }
}
