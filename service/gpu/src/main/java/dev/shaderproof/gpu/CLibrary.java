package dev.shaderproof.gpu;

import static org.lwjgl.system.MemoryStack.stackPush;

import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The few calls to Linux's C library that Java has no way to make. */
final class CLibrary {
  private CLibrary() {}

  /** The address of a function, or 0 if there is none or this is not Linux. */
  static long find(String function) {
    if (Platform.get() != Platform.LINUX) {
      return 0;
    }
    long program = DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY);
    return DynamicLinkLoader.dlsym(program, function);
  }

  /** The descriptor of a new, empty file in memory, or -1. Unlike /dev/shm, it has no quota. */
  static int createMemoryFile() {
    long create = find("memfd_create");
    try (MemoryStack stack = stackPush()) {
      return create == 0
          ? -1
          : JNI.invokePI(MemoryUtil.memAddress(stack.ASCII("shaderproof")), 0, create);
    }
  }
}
