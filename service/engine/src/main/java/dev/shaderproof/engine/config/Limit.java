package dev.shaderproof.engine.config;

import dev.shaderproof.glsl.diagnostic.Limits;

/** Everything that bounds what one request may cost. Messages and flags use {@link #key()}. */
public enum Limit {
  BODY_BYTES("maxBodyBytes", 96 << 20, "bytes in a request's body"),
  JSON_DEPTH("maxJsonDepth", 64, "lists and objects within one another in a request"),
  JSON_VALUES("maxJsonValues", 4_000_000, "numbers, strings, lists and objects in a request"),
  SHADERS("maxShaders", 64, "shaders in a program"),
  SOURCE_LENGTH(
      "maxSourceLength",
      Limits.DEFAULT.maxSourceLength(),
      "characters in a job's shaders, with each include as often as it is read"),
  INCLUDE_DEPTH("maxIncludeDepth", Limits.DEFAULT.maxIncludeDepth(), "includes within includes"),
  MACRO_TOKENS(
      "maxMacroTokens", Limits.DEFAULT.maxMacroTokens(), "tokens that macro expansion may handle"),
  NESTING(
      "maxNesting",
      Limits.DEFAULT.maxNesting(),
      "brackets, blocks, conditionals or macro calls within one another"),
  CHAIN_LENGTH(
      "maxChainLength",
      Limits.DEFAULT.maxChainLength(),
      "operators or else-if branches in one chain"),
  TYPE_COMPONENTS(
      "maxTypeComponents",
      Limits.DEFAULT.maxTypeComponents(),
      "scalars in one type, through all its arrays and structs"),
  CONSTANT_COMPONENTS(
      "maxConstantComponents",
      Limits.DEFAULT.maxConstantComponents(),
      "scalars that constant folding may produce in a shader"),
  OVERLOADS("maxOverloads", Limits.DEFAULT.maxOverloads(), "functions of one name"),
  EVAL_COMPONENTS("maxEvalComponents", 4096, "scalars in the value of an evaluated expression"),
  TRACE_STEPS("maxTraceSteps", 10_000, "steps in a trace"),
  DIAGNOSTICS("maxDiagnostics", Limits.DEFAULT.maxDiagnostics(), "errors in an answer"),
  LOG_LENGTH("maxLogLength", 1 << 18, "characters kept of a driver's log"),
  FRAME_SIDE("maxFrameSide", 16_384, "pixels along a side of a frame"),
  FRAME_PIXELS("maxFramePixels", 4096 * 4096, "pixels in a frame"),
  IMAGE_PIXELS("maxImagePixels", 4096 * 4096, "texels in a texture or a decoded image"),
  INPUT_BYTES("maxInputBytes", 128 << 20, "bytes of a job's textures, meshes and buffers"),
  TARGET_BYTES("maxTargetBytes", 512 << 20, "bytes of the frames that a job and its passes draw"),
  OUTPUT_BYTES("maxOutputBytes", 128 << 20, "bytes that a job reads back"),
  BUFFER_VALUES("maxBufferValues", 1 << 21, "scalars that a job reads back from buffers"),
  VERTICES("maxVertices", 1 << 26, "vertices in a draw, times its instances"),
  WORK_GROUPS("maxWorkGroups", 1 << 24, "work groups in a dispatch"),
  PROBES("maxProbes", 65_536, "probes in a job"),
  PASSES("maxPasses", 16, "passes in a job"),
  FRAMES("maxFrames", 3600, "frames in a job"),
  STEPS("maxSteps", 10_000, "steps in a job"),
  DRIVERS("maxDrivers", 32, "drivers in a comparison"),
  TIMEOUT_MS("maxTimeoutMs", 60_000, "milliseconds that a job may ask for"),
  WORKERS("maxWorkers", 2, "worker processes of a driver"),
  QUEUED_JOBS("maxQueuedJobs", 64, "jobs that wait for a driver"),
  QUEUE_WAIT_MS("maxQueueWaitMs", 30_000, "milliseconds that a job waits for a worker"),
  BYTES_IN_FLIGHT("maxBytesInFlight", 192 << 20, "bytes of the requests and answers in hand"),
  REQUESTS("maxRequests", 128, "jobs in hand that need a driver, and as many again that do not"),
  CLIENT_REQUESTS("maxClientRequests", 32, "requests in hand from one rate-limited client"),
  CONNECTIONS("maxConnections", 4096, "open connections"),
  STALL_MS("maxStallMs", 10_000, "milliseconds that an upload or download may stand still"),
  TRANSFER_MS("maxTransferMs", 120_000, "milliseconds that an upload or download may take"),
  STREAMS("maxStreams", 4, "open streams, each with a worker of its own"),
  CLIENT_STREAMS("maxClientStreams", 2, "open streams of one rate-limited client"),
  STREAM_MESSAGE_BYTES(
      "maxStreamMessageBytes", 16 << 20, "bytes of a message to a stream, once parsed"),
  STREAM_FRAME_BYTES("maxStreamFrameBytes", 16 << 20, "bytes of the pictures of a stream's frame"),
  STREAM_FRAME_RATE("maxStreamFrameRate", 240, "frames a second that a stream may ask for"),
  STREAM_IDLE_MS("maxStreamIdleMs", 120_000, "milliseconds that a stream's client may be silent"),
  STREAM_MS("maxStreamMs", 3_600_000, "milliseconds that a stream may last"),
  PIXEL_BYTES_IN_FLIGHT(
      "maxPixelBytesInFlight", 192 << 20, "bytes of the textures and frames of running jobs"),
  WORKER_MEMORY_MB("maxWorkerMemoryMb", 2048, "megabytes of memory for a worker"),
  WORKER_JOBS("maxWorkerJobs", 20_000, "jobs after which a worker is replaced"),
  CACHED_PROGRAMS("maxCachedPrograms", 64, "linked programs that a worker keeps");

  private final String key;
  private final int defaultValue;
  private final String description;

  Limit(String key, int defaultValue, String description) {
    this.key = key;
    this.defaultValue = defaultValue;
    this.description = description;
  }

  public String key() {
    return key;
  }

  public int defaultValue() {
    return defaultValue;
  }

  /** What is counted, as a plural noun phrase. */
  public String description() {
    return description;
  }
}
