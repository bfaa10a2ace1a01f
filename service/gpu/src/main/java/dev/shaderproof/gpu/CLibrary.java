package dev.shaderproof.gpu;

import static org.lwjgl.system.MemoryStack.stackPush;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The few calls to Linux's C library that Java has no way to make. */
final class CLibrary {
  private static final int MASK_BYTES = 128;

  private CLibrary() {}

  /** The address of a function, or 0 if there is none or this is not Linux. */
  static long find(String function) {
    if (Platform.get() != Platform.LINUX) {
      return 0;
    }
    long program = DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY);
    return DynamicLinkLoader.dlsym(program, function);
  }

  /** The cores that this thread may run on; none if that cannot be told. */
  static BitSet allowedCores() {
    long get = find("sched_getaffinity");
    try (MemoryStack stack = stackPush()) {
      ByteBuffer mask = stack.calloc(MASK_BYTES);
      return get == 0 || JNI.invokePPI(0, (long) MASK_BYTES, MemoryUtil.memAddress(mask), get) != 0
          ? new BitSet()
          : BitSet.valueOf(mask);
    }
  }

  /** Keeps a thread of this process to one of the {@link #allowedCores}, if the system lets it. */
  static void keepToCore(int thread, int core) {
    try (MemoryStack stack = stackPush()) {
      ByteBuffer mask =
          stack.calloc(MASK_BYTES).put(core / Byte.SIZE, (byte) (1 << core % Byte.SIZE));
      JNI.invokePPI(
          thread, (long) MASK_BYTES, MemoryUtil.memAddress(mask), find("sched_setaffinity"));
    }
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
