package dev.shaderproof.engine.request;

/** JSON pointers, made without loading Jackson, which a command-line check cannot afford. */
public final class Pointers {
  private Pointers() {}

  public static String child(String parent, String key) {
    return parent + "/" + key.replace("~", "~0").replace("/", "~1");
  }
}
