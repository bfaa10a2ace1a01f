package dev.shaderproof.fleet;

import java.util.concurrent.ThreadFactory;

/** The fleet's threads never keep a process alive. */
final class Threads {
  private Threads() {}

  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  static ThreadFactory named(String name) {
    return task -> daemon(name, task);
  }
}
