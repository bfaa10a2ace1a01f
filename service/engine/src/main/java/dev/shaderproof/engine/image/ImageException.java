package dev.shaderproof.engine.image;

/** A file is no usable picture. The message is fit to show to whoever sent it. */
public final class ImageException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean tooLarge;

  ImageException(String message, boolean tooLarge) {
    super(message);
    this.tooLarge = tooLarge;
  }

  /** True if the picture is past a limit, false if it is damaged or of another format. */
  public boolean tooLarge() {
    return tooLarge;
  }
}
